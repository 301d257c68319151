// The real preview and build are in tests/browser/static-host.spec.ts. These stand-ins can fail on demand.
import { expect, test, vi } from "vitest";
import { startChild } from "../../src/start/child.ts";
import { tempDir } from "../support/temp-dir.ts";

const info = { stamp: "old", basePath: "/", contentSecurityPolicy: "" };
const dir = tempDir({
  "dist/build.json": JSON.stringify(info),
  "dist/index.html": "built",
  "dist/404.html": "",
  "build.mjs": "process.exit(Number(process.env.EXIT_CODE))",
});
vi.stubEnv("OUT_DIR", `${dir}/dist`);

let exitCode = 0;
vi.doMock("../../src/start/run-build.ts", () => ({
  runBuild: () => startChild("It", `${dir}/build.mjs`, { EXIT_CODE: `${exitCode}` }),
}));
vi.doMock("../../src/start/preview.ts", () => ({
  startPreview: () => ({
    warmUp: async () => true,
    forward: (_, outgoing) => outgoing.end("preview"),
    stopWhenUnused() {},
    stop() {},
  }),
}));
const { listenWhileBuilding } = await import("../../src/start/while-building.ts");

test.each([
  [0, "The build is done", "built"],
  [1, "The build failed", "preview"],
])(
  "after a build that exits with %i, it says %j and serves the %s site",
  async (code, words, page) => {
    exitCode = code;
    const said = new Promise((resolve) => {
      const listen = (line: string) => line.startsWith("The build ") && resolve(line);
      for (const name of ["log", "error"]) vi.spyOn(console, name).mockImplementation(listen);
    });
    const { url, close } = await listenWhileBuilding("127.0.0.1", 0);
    const textAt = async (route: string) => (await fetch(url + route)).text();
    try {
      expect(await said).toContain(words);
      expect(await textAt("")).toBe(page);
      expect(await textAt("@vite/client")).toBe("preview");
      expect(await textAt("healthz")).toContain("compiler");
    } finally {
      await close();
    }
  },
);
