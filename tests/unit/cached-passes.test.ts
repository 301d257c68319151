import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { standardWorkspace } from "../../src/compiler/workspace.ts";
import { verifyPages } from "../../src/verify/pages.ts";
import { closingCount } from "../../src/verify/report.ts";
import { createVerifier } from "../../src/verify/verifier.ts";
import { fence } from "../support/check-page.ts";
import { tempDir } from "../support/temp-dir.ts";

const workspace = await standardWorkspace();
vi.stubEnv("HANDBOOK_CACHE_DIR", tempDir());
const verifier = await createVerifier({ workspace });
const check = async (dir: string) =>
  closingCount(await verifyPages([path.join(dir, "page.md")], verifier));

const files = {
  "data/one.txt": "1",
  "one.json": "1",
  "outer.mjs": 'export { one } from "./inner.mjs"',
  "inner.mjs": "export const one = 1",
  "outer.cjs": 'module.exports = require("./one.json")',
  "uses-package.mjs": 'export { one } from "money"',
  "node_modules/money/package.json": '{"exports": "./a.mjs"}',
  "node_modules/money/a.mjs": "export const one = 1",
  "node_modules/money/b.mjs": "export const one = 2",
};

/** A folder with a page whose script may name the folder as DIR, or as the address URL. */
function pageWith(script: string) {
  const dir = tempDir(files);
  const code = script.replace("DIR", dir).replace("URL", pathToFileURL(dir).href);
  const lines = ["// @filename: a.mjs", 'import fs from "node:fs"', `console.log(${code}) // => 1`];
  writeFileSync(path.join(dir, "page.md"), fence("res", ...lines));
  return dir;
}

test.each([
  ['fs.readFileSync("DIR/data/one.txt", "utf8")', "data/one.txt", "2"],
  ['await fs.promises.readFile("DIR/data/one.txt", "utf8")', "data/one.txt", undefined],
  ['fs.readdirSync("DIR/data").length', "data/two.txt", "2"],
  ['fs.existsSync("DIR/later.txt") ? 2 : 1', "later.txt", ""],
  ['(await import("URL/outer.mjs")).one', "inner.mjs", "export const one = 2"],
  ['(await import("URL/outer.mjs")).one', "inner.mjs", undefined],
  ['(await import("URL/outer.cjs")).default', "one.json", "2"],
  [
    '(await import("URL/uses-package.mjs")).one',
    "node_modules/money/package.json",
    '{"exports": "./b.mjs"}',
  ],
])("the pass of %s is kept until %s changes", async (script, file, text) => {
  const dir = pageWith(script);
  await check(dir);
  expect(await check(dir)).toContain("1 ok, 0 failed (1 from the cache)");
  if (text === undefined) rmSync(path.join(dir, file));
  else writeFileSync(path.join(dir, file), text);
  expect(await check(dir)).toContain("1 failed");
});

test("a pass is not kept for a module whose link now leads elsewhere", async () => {
  const dir = pageWith('(await import("URL/link/a.mjs")).one');
  symlinkSync(path.join(dir, "node_modules/money"), path.join(dir, "link"), "junction");
  expect(await check(dir)).toContain("1 ok");
  rmSync(path.join(dir, "link"));
  symlinkSync(tempDir({ "a.mjs": "export const one = 2" }), path.join(dir, "link"), "junction");
  expect(await check(dir)).toContain("1 failed");
});

test.each([
  '(await import("node:child_process")).execSync("echo 1").toString().trim()',
  'new (await import("node:worker_threads")).Worker("", { eval: true }) && 1',
  'await import("URL/optional.mjs").catch(() => 1)',
  'fs.readdirSync("DIR/data", { recursive: true }).length',
])("what cannot be followed is run again: %s", async (script) => {
  const dir = pageWith(script);
  await check(dir);
  expect(await check(dir)).toContain("1 ok, 0 failed (0 from the cache)");
});

test("a pass is not kept when the types that it imported change", async () => {
  const dir = tempDir({ "money.d.ts": "export type Cents = number" });
  const lines = [`import type { Cents } from "${dir}/money.js"`, "const price: Cents = 1"];
  writeFileSync(path.join(dir, "page.md"), fence("ts", ...lines));
  expect(await check(dir)).toContain("1 ok");
  writeFileSync(path.join(dir, "money.d.ts"), "export type Cents = string");
  expect(await check(dir)).toContain("1 failed");
});

test("a pass is kept when its TypeScript imports only its own compiled ReScript", async () => {
  const lines = [
    "// @filename: Tax.res",
    "@genType let rate = 7",
    "// @filename: main.ts",
    'import { rate } from "./Tax.gen"',
    "console.log(rate) // => 7",
  ];
  const dir = tempDir({ "page.md": fence("res", ...lines) });
  await check(dir);
  expect(await check(dir)).toContain("1 ok, 0 failed (1 from the cache)");
});
