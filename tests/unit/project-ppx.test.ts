import { chmodSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { build, checkIn, esModules, projectDir } from "../support/built-project.ts";
import { fence } from "../support/check-page.ts";

/** Puts the word of a file in place of five question marks. The tree's format needs equal lengths. */
const rewrite = `
const { readFileSync, writeFileSync } = require("node:fs");
const [words, input, output] = process.argv.slice(2);
const tree = readFileSync(input, "latin1");
if (tree.includes("forbidden")) throw new Error("The ppx refuses this.");
writeFileSync(output, tree.replace("?????", readFileSync(words, "utf8")), "latin1");`;

const config = (words: string) => ({
  name: "shop",
  sources: "src",
  "ppx-flags": [["fill/ppx", `../../${words}`]],
  ...esModules,
});

async function project() {
  const dir = projectDir({
    "rescript.json": config("word.txt"),
    "src/Shop.res": "let isOpen = true",
    "word.txt": "hello",
    "other.txt": "other",
    "node_modules/fill/package.json": { name: "fill" },
    "node_modules/fill/ppx": '#!/usr/bin/env node\nrequire("./rewrite.js");',
    "node_modules/fill/rewrite.js": rewrite,
  });
  chmodSync(path.join(dir, "node_modules/fill/ppx"), 0o755);
  await build(dir);
  return dir;
}

const page = fence("res", 'Console.log("????? ?????") // => hello ?????');

test("every file passes once through the project's ppx, which can fail it", async () => {
  const examples = [
    page,
    fence("res", '@@warning("-27")', 'Console.log("????? ?????") // => hello ?????'),
    fence("res", "Console.log(B.b) // => hello", "// @filename: B.res", 'let b = "?????"'),
    fence("res", "let forbidden = 1"),
  ];
  expect(await checkIn(await project(), examples.join(""))).toEqual([
    "ok",
    "ok",
    "ok",
    expect.stringContaining("The ppx refuses this."),
  ]);
});

test("the ppx starts in a project whose path a shell would split", async () => {
  const dir = await project();
  const moved = `${dir} it's`;
  renameSync(dir, moved);
  expect(await checkIn(moved, page)).toEqual(["ok"]);
});

test.each([
  ["its arguments", "rescript.json", JSON.stringify(config("other.txt"))],
  ["a file that it reads", "word.txt", "other"],
  [
    "its own code",
    "node_modules/fill/rewrite.js",
    rewrite.replace("(words,", '("../../other.txt",'),
  ],
])("a pass is not kept past a change to %s", async (_, file, text) => {
  const dir = await project();
  expect(await checkIn(dir, page)).toEqual(["ok"]);
  writeFileSync(path.join(dir, file), text);
  expect(await checkIn(dir, page)).toEqual([expect.stringContaining('"other ?????"')]);
});

test("a ppx that is not installed is named", async () => {
  const dir = await project();
  rmSync(path.join(dir, "node_modules/fill"), { recursive: true });
  await expect(checkIn(dir, page)).rejects.toThrow("the ppx fill/ppx");
});
