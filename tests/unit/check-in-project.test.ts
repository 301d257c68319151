import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { build, projectDir } from "../support/built-project.ts";
import { fence } from "../support/check-page.ts";
import { cli, run } from "../support/command.ts";

const check = (cwd: string) => run([...cli, "check", "README.md"], { cwd });
const total = "let total = prices => prices->Array.reduce(0, (a, b) => a + b)->Money.show";

function project(config: object) {
  return projectDir({
    "package.json": '{"name": "cart", "exports": {}}',
    "rescript.json": JSON.stringify({
      name: "cart",
      sources: "src",
      dependencies: ["money"],
      ...config,
    }),
    "src/Cart.res": total,
    "node_modules/money/package.json": '{"name": "money"}',
    "node_modules/money/rescript.json": '{"name": "money", "sources": "src"}',
    "node_modules/money/src/Money.res": 'let show = cents => Int.toString(cents) ++ "p"',
    "README.md": fence("res", "Console.log2(Cart.total([1, 2]), Money.show(4)) // => 3p 4p"),
  });
}

test.each([
  ["the defaults, which are CommonJS", {}],
  ["ES modules", { "package-specs": { module: "esmodule", "in-source": true }, suffix: ".mjs" }],
  [
    "a namespace",
    { namespace: "Shop", "package-specs": { module: "commonjs", "in-source": false } },
  ],
])("examples see the modules and dependencies of a project with %s", async (_, config) => {
  const dir = project(config);
  await build(dir);
  expect(await check(dir)).toMatchObject({ code: 0, stdout: expect.stringContaining("1 ok") });
});

test("a change to the project is never hidden by its old build, or by the cache", async () => {
  const dir = project({});
  await build(dir);
  expect((await check(dir)).code).toBe(0);
  writeFileSync(path.join(dir, "src/Cart.res"), total.replace("reduce(0", "reduce(1"));
  expect(await check(dir)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("rescript build"),
  });
  await build(dir);
  expect(await check(dir)).toMatchObject({ code: 1, stdout: expect.stringContaining('"4p 4p"') });
});

test("a project that is not built is named as the reason", async () => {
  expect(await check(project({}))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is not built"),
  });
});
