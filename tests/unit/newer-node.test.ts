// Other systems are simulated: the package that stands in for Node is a shell script.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { nodeBuilds, nodeForBuild } from "../../scripts/newer-node.ts";
import { output } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

vi.stubEnv("npm_config_cache", tempDir());
vi.stubEnv("npm_config_offline", "true");

const mac = { os: "darwin", cpu: "arm64", libc: "" };
const windows = { os: "win32", cpu: "x64", libc: "" };

async function buildOf(script: string) {
  const manifest = { name: "some-node", version: "24.0.0" };
  const program = `#!/bin/sh\n${script}`;
  const cwd = tempDir({
    "package.json": JSON.stringify(manifest),
    "bin/node": program,
    "bin/node.exe": program,
  });
  const [{ filename, integrity }] = JSON.parse(await output(["npm", "pack", "--json"], { cwd }));
  return { ...manifest, integrity, resolved: `file:${path.join(cwd, filename)}` };
}
const working = await buildOf("echo v24.0.0");

test.each(["24.0.0", "26.1.0"])("Node %s needs no other", (running) => {
  const root = tempDir();
  expect(nodeForBuild(root, mac, running, {})).toBe(process.execPath);
  expect(readdirSync(root)).toEqual([]);
});

test.skipIf(process.platform === "win32").each([
  [mac, "node"],
  [windows, "node.exe"],
])("an older Node gets one where npm's scripts find it: %j", async (machine, program) => {
  const root = tempDir();
  const node = nodeForBuild(root, machine, "20.11.0", {
    [`${machine.os}-${machine.cpu}`]: working,
  });
  expect(node).toBe(path.join(root, "node_modules/.bin", program));
  expect(await output([node])).toBe("v24.0.0\n");
  expect(readdirSync(path.join(root, "node_modules"))).toEqual([".bin"]);
});

test.each([
  ["There is no build of Node to download for darwin on arm64", undefined],
  [
    "Downloading some-node 24.0.0 failed",
    { ...working, resolved: "file:/gone.tgz", integrity: `sha512-${"A".repeat(86)}==` },
  ],
  ["does not run on this system", await buildOf("exit 1")],
])("when none can be had, the message says: %s", (reason, build) => {
  expect(() => nodeForBuild(tempDir(), mac, "22.1.0", { "darwin-arm64": build })).toThrow(
    new RegExp(`needs Node 24 or later, and this is Node 22.1.0.*${reason}.*\nInstall Node 24`),
  );
});

test("every system that has a compiler has a Node to download", () => {
  const { optionalDependencies } = JSON.parse(
    readFileSync("node_modules/rescript/package.json", "utf8"),
  );
  const systems = Object.keys(optionalDependencies).map((name) => name.replace("@rescript/", ""));
  expect(Object.keys(nodeBuilds).sort()).toEqual(systems.sort());
});
