import { existsSync, globSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { describe, expect, test, vi } from "vitest";
import { openCache } from "../../src/verify/cache.ts";
import { codeOf, codeVersion } from "../../src/verify/code-version.ts";
import { pruneCache } from "../../src/verify/prune-cache.ts";
import { tempDir } from "../support/temp-dir.ts";

describe("a cache's version", () => {
  const manifest = (name: string, version: string, dependencies = {}) =>
    JSON.stringify({ name, version, dependencies });
  const files = {
    "entry.ts": `import { a } from "./direct.ts"; import type { T } from "./types.ts";
      const later = () => import("./later.ts"); fork(new URL("./helper.ts", import.meta.url));`,
    "direct.ts": 'export * from "./deep/indirect.ts";',
    "deep/indirect.ts": 'import "node:fs"; import "@shop/money/format";',
    "later.ts": "",
    "helper.ts": "",
    "types.ts": "",
    "unrelated.ts": "",
    "node_modules/@shop/money/package.json": manifest("@shop/money", "1.0.0", { digits: "*" }),
    "node_modules/digits/package.json": manifest("digits", "1.0.0"),
  };
  const versionWith = (changes = {}) =>
    codeVersion(pathToFileURL(path.join(tempDir({ ...files, ...changes }), "entry.ts")).href);

  test.each([
    ["entry.ts", `${files["entry.ts"]} 1`],
    ["deep/indirect.ts", `${files["deep/indirect.ts"]} 1`],
    ["later.ts", "1"],
    ["helper.ts", "1"],
    ["node_modules/@shop/money/package.json", manifest("@shop/money", "1.0.1", { digits: "*" })],
    ["node_modules/digits/package.json", manifest("digits", "1.0.1")],
  ])("changes with %s", (file, text) => {
    expect(versionWith({ [file]: text })).not.toBe(versionWith());
  });

  test("does not change with types, other files or the folder", () => {
    expect(versionWith({ "types.ts": "1", "unrelated.ts": "1" })).toBe(versionWith());
  });

  const users = globSync("src/**/*.ts").filter((file) =>
    readFileSync(file, "utf8").includes("codeVersion(import.meta.url"),
  );
  const modulesOf = (file: string) =>
    [...codeOf([file]).modules.keys()].map((each) => path.relative(".", each));

  test.each(users)("of %s covers all that a bundler finds", async (file) => {
    const options = { bundle: true, write: false, metafile: true, packages: "external" };
    const { metafile } = await build({
      ...options,
      entryPoints: [file],
      format: "esm",
      platform: "node",
    });
    expect(modulesOf(file)).toEqual(
      expect.arrayContaining(Object.keys(metafile.inputs).map(path.normalize)),
    );
  });

  test.each([
    ["src/verify/hovers.ts", "twoslash.ts"],
    ["src/verify/verifier.ts", "runner.ts"],
    ["src/verify/verifier.ts", "page-helper.ts"],
    ["src/verify/verifier.ts", "typescript-helper.ts"],
    ["src/course/attempt.ts", "grading-helper.ts"],
  ])("of %s covers %s", (file, script) => {
    expect(users).toContain(path.normalize(file));
    expect(modulesOf(file).map((each) => path.basename(each))).toContain(script);
  });
});

describe("pruning", () => {
  const age = (file: string, days: number) => {
    const then = new Date(Date.now() - days * 86_400_000);
    utimesSync(file, then, then);
  };
  const ageAll = (dir: string, days: number) => {
    for (const file of readdirSync(dir, { recursive: true })) age(path.join(dir, file), days);
  };
  function newCacheDir(files = {}) {
    const dir = tempDir(files);
    vi.stubEnv("HANDBOOK_CACHE_DIR", dir);
    return dir;
  }
  const cacheOf = (version: string) => openCache("examples", version.repeat(64));

  test("removes what has not been used for a month, and keeps what has", () => {
    const dir = newCacheDir({
      "workspace-0123456789ab/seal": "",
      "node/v24.0.0-x64-0123abcd-0/0123abcd": "",
    });
    const cache = cacheOf("a");
    for (const key of ["used", "unused"]) cache.set(key, 1);
    ageAll(dir, 31);
    cache.get("used");
    pruneCache();
    expect([cache.get("used"), cache.get("unused")]).toEqual([1, undefined]);
    expect(globSync(["workspace-*", "node/*/*"], { cwd: dir })).toEqual([]);
  });

  test("keeps the entries of the two versions of the code that were used last", () => {
    const dir = newCacheDir();
    for (const version of "abc") cacheOf(version).set("key", version);
    ageAll(dir, 1);
    for (const version of "ac") cacheOf(version).get("key");
    pruneCache();
    expect([..."abc"].map((version) => cacheOf(version).get("key"))).toEqual(["a", undefined, "c"]);
  });

  test("leaves files alone that are not the cache's", () => {
    const others = [
      "notes.txt",
      "examples/cart.res",
      "package-lock.json",
      "node/README",
      "course/a/b",
    ];
    const dir = newCacheDir(Object.fromEntries(others.map((file) => [file, ""])));
    ageAll(dir, 400);
    pruneCache();
    expect(others.filter((file) => existsSync(path.join(dir, file)))).toEqual(others);
  });
});
