import { lstatSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { projectWorkspace } from "../../src/compiler/project.ts";
import { scratchParent } from "../../src/compiler/scratch-parent.ts";
import { build, checkIn, esModules, projectDir } from "../support/built-project.ts";
import { fence } from "../support/check-page.ts";

const prints = (expression: string, value: string) =>
  fence("res", `Console.log(${expression}) // => ${value}`);

describe("a workspace", () => {
  /** The member alone would be built as CommonJS, and binds a package that only it depends on. */
  const workspace = (shout: string, links = {}) =>
    projectDir(
      {
        "package.json": { name: "root", workspaces: ["packages/*"] },
        "rescript.json": {
          name: "root",
          sources: [],
          dependencies: ["greet"],
          "experimental-features": { LetUnwrap: true },
          ...esModules,
        },
        "packages/greet/package.json": { name: "greet" },
        "packages/greet/rescript.json": { name: "greet", sources: "src" },
        "packages/greet/src/Greet.res": [
          'let hello = name => "hi " ++ name',
          '@module("shout") external shout: string => string = "shout"',
        ].join("\n"),
        [`${shout}/package.json`]: { name: "shout", exports: "./main.mjs" },
        [`${shout}/main.mjs`]: "export const shout = (text) => text.toUpperCase();",
      },
      { "node_modules/greet": "packages/greet", ...links },
    );
  const page = prints('Greet.hello("you")->Greet.shout', "HI YOU");
  const store = "node_modules/.pnpm/shout@1.0.0/node_modules/shout";

  test.each([
    ["npm", () => workspace("node_modules/shout")],
    ["pnpm", () => workspace(store, { "packages/greet/node_modules/shout": store })],
  ])("as %s lays it out is seen from its root and from a member", async (_, create) => {
    const dir = create();
    await build(dir);
    expect(await checkIn(dir, page)).toEqual(["ok"]);
    expect(await checkIn(dir, page, "packages/greet/README.md")).toEqual(["ok"]);
  });

  test("gives its settings to a member that is built alone", async () => {
    const member = path.join(workspace("node_modules/shout"), "packages/greet");
    await build(member);
    const unwrap = fence("res", "let next = n => {", "let? Some(n) = n", "Some(n + 1)", "}");
    expect(await checkIn(member, page + unwrap)).toEqual(["ok", "ok"]);
  });
});

describe("a library that imports itself by name", () => {
  async function library(manifest: object) {
    const dir = projectDir({
      "package.json": { name: "twice", type: "module", ...manifest },
      "rescript.json": { name: "twice", sources: "src", ...esModules },
      "src/Twice.res": [
        '@module("twice") external twice: int => int = "twice"',
        "let show = n => `${Int.toString(n)}!`",
      ].join("\n"),
      "main.mjs": "export const twice = (n) => n * 2;",
      "main.d.mts": "export function twice(n: number): number;",
    });
    await build(dir);
    return dir;
  }
  const page = prints("Twice.twice(4)->Twice.show", "8!");

  test.each([
    { main: "main.mjs" },
    { exports: "./main.mjs" },
    { exports: { import: "./main.mjs" } },
    { exports: { ".": ["./main.mjs"], "./src/*": "./src/*" } },
    { exports: { ".": "./main.mjs", "./src/*": null } },
  ])("is found through %j", async (manifest) => {
    expect(await checkIn(await library(manifest), page)).toEqual(["ok"]);
  });

  test("is seen by TypeScript under its package's name, with its types", async () => {
    const dir = await library({ name: "@shop/twice", exports: "./main.mjs" });
    const using = (info: string, call: string) =>
      fence(info, 'import { twice } from "@shop/twice";', call);
    const pages = [
      using("ts", "console.log(twice(4)); // => 8"),
      using('ts error="TS2345"', 'twice("4");'),
    ];
    expect(await checkIn(dir, page + pages.join(""))).toEqual(["ok", "ok", "ok"]);
  });

  test("hides from an example what it hides from its users", async () => {
    const hidden = fence(
      "res",
      '@module("twice/main.mjs") external twice: int => int = "twice"',
      "Console.log(twice(1))",
    );
    expect(await checkIn(await library({ exports: "./main.mjs" }), hidden)).toEqual([
      expect.stringContaining("ERR_PACKAGE_PATH_NOT_EXPORTED"),
    ]);
  });

  test("is reached through links to folders alone, as Windows needs", async () => {
    const linksUnder = (dir: string): string[] =>
      readdirSync(dir).flatMap((name) => {
        const entry = lstatSync(path.join(dir, name));
        if (entry.isDirectory()) return linksUnder(path.join(dir, name));
        return entry.isSymbolicLink() ? [path.join(dir, name)] : [];
      });
    const workspace = await projectWorkspace(await library({ exports: "./main.mjs" }));
    const links = linksUnder(scratchParent(workspace));
    expect(links).toContainEqual(expect.stringContaining("twice"));
    expect(links.filter((link) => !statSync(link).isDirectory())).toEqual([]);
  });
});

test.each([
  ["a bsconfig.json", { "bsconfig.json": { name: "old", sources: "src" } }, "Old.one"],
  [
    "both names, of which rescript.json wins",
    {
      "bsconfig.json": { name: "old", sources: "gone" },
      "rescript.json": { name: "old", sources: "src", ...esModules },
    },
    "Old.one",
  ],
  [
    "flags in nested lists",
    {
      "bsconfig.json": { name: "old", sources: "src", "bsc-flags": [["-open", "Belt"]] },
    },
    "Array.keep([Old.one], _ => true)->Array.getExn(0)",
  ],
  [
    "a namespace with an entry",
    {
      "rescript.json": { name: "old", sources: "src", namespace: "Lib", "namespace-entry": "Lib" },
      "src/Lib.res": "let zero = () => Old.one - 1",
    },
    "Old.one + Lib.zero()",
  ],
  [
    "nested sources, a lowercase file and an interface that the build skips",
    {
      "rescript.json": {
        name: "old",
        sources: ["src", { dir: "more", subdirs: [{ dir: "deep", subdirs: true }] }],
      },
      "more/deep/er/sums.res": "let add = (a, b) => a + b",
      "more/unlisted/Draft.res": "let a =",
      "src/Lonely.resi": "let a: int",
    },
    "Sums.add(Old.one, 0)",
  ],
])("examples see a project with %s", async (_, files, expression) => {
  const dir = projectDir({
    "package.json": { name: "old" },
    "src/Old.res": "let one = 1",
    ...files,
  });
  await build(dir);
  expect(await checkIn(dir, prints(expression, "1"))).toEqual(["ok"]);
});
