import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { projectWorkspace } from "../../src/compiler/project.ts";
import { build, esModules, projectDir } from "../support/built-project.ts";

const config = {
  name: "cart",
  sources: { dir: "src", subdirs: true },
  dependencies: ["money", "member"],
  ...esModules,
};

async function project() {
  const dir = projectDir(
    {
      "rescript.json": config,
      "src/Cart.res": "let total = Tax.rate + 1",
      "src/Cart.resi": "let total: int",
      "src/Tax.res": "let rate = 2",
      "src/Spare.res": "let spare = 0",
      "packages/member/package.json": { name: "member" },
      "packages/member/rescript.json": { name: "member", sources: "src" },
      "packages/member/src/Member.res": "let name = 1",
      "node_modules/money/package.json": { name: "money" },
      "node_modules/money/rescript.json": { name: "money", sources: "src", dependencies: ["coin"] },
      "node_modules/money/src/Money.res": "let show = n => Coin.round(n)",
      "node_modules/coin/package.json": { name: "coin" },
      "node_modules/coin/rescript.json": { name: "coin", sources: "src" },
      "node_modules/coin/src/Coin.res": "let round = n => n / 10",
      "node_modules/plain/package.json": { name: "plain", version: "1.0.0" },
    },
    { "node_modules/member": "packages/member" },
  );
  await build(dir);
  return dir;
}

/** Null removes the file. */
function change(dir: string, name: string, text: string | null) {
  const file = path.join(dir, name);
  mkdirSync(path.dirname(file), { recursive: true });
  if (text === null) rmSync(file);
  else writeFileSync(file, text);
}

const idOf = async (dir: string) => (await projectWorkspace(dir)).id;

test.each([
  ["src/Spare.res", null, "Spare.res has been removed"],
  ["src/Cart.resi", null, "Cart.resi has been removed"],
  ["src/new/Coupon.res", "let off = 1", "Coupon.res has changed"],
  ["packages/member/src/Member.res", "let name = 2", "Member.res has changed"],
  ["packages/member/src/Member.res", null, "Member.res has been removed"],
  ["node_modules/money/src/Money.res", "let show = n => n + 1", "Money.res has changed"],
  ["node_modules/coin/src/Coin.res", "let round = n => n / 100", "Coin.res has changed"],
])(
  "when %s becomes %j, the old build is refused and the next has a new id",
  async (name, text, reason) => {
    const dir = await project();
    const before = await idOf(dir);
    change(dir, name, text);
    await expect(idOf(dir)).rejects.toThrow(reason);
    await build(dir);
    expect(await idOf(dir)).not.toBe(before);
  },
);

test.each([
  ["rescript.json", JSON.stringify({ ...config, "compiler-flags": ["-open Belt"] })],
  ["types.d.ts", "export const a: number;"],
  ["node_modules/plain/package.json", '{"name": "plain", "version": "2.0.0"}'],
  ["node_modules/plain/package.json", null],
])("the id changes when %s becomes %j", async (name, text) => {
  const dir = await project();
  const before = await idOf(dir);
  change(dir, name, text);
  expect(await idOf(dir)).not.toBe(before);
});

test("the id outlasts an edit to a page, and a build with nothing to do", async () => {
  const dir = await project();
  const before = await idOf(dir);
  change(dir, "README.md", "# Cart");
  await build(dir);
  expect(await idOf(dir)).toBe(before);
});

test("a build that failed in a file that did not change is refused", async () => {
  const dir = await project();
  change(dir, "src/Tax.res", 'let rate = "2"');
  await expect(build(dir)).rejects.toThrow();
  await expect(idOf(dir)).rejects.toThrow(/last build failed at .*Cart\.res:1/);
});

test("a configuration that is not JSON is named with its line", async () => {
  const dir = await project();
  change(dir, "rescript.json", '{\n"name": }');
  await expect(idOf(dir)).rejects.toThrow("rescript.json:2: expected JSON");
});
