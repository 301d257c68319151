import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { mayPreview } from "../../src/start/may-preview.ts";
import { output, run } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

test.each(["127.0.0.1", "127.1.2.3", "localhost", "::1"])(
  "%s gets a preview, but not in production",
  (host) => {
    expect(mayPreview(host, {})).toBe(true);
    expect(mayPreview(host, { NODE_ENV: "production" })).toBe(false);
  },
);

test.each(["0.0.0.0", "::", "192.168.1.2", "example.org", "127.0.0.1.example.org", "0"])(
  "%s gets no preview",
  (host) => expect(mayPreview(host, {})).toBe(false),
);

test.each([
  [["--port", "many"], 2, "Expected a port"],
  [["--fast"], 2, "--fast"],
  [["--help"], 0, "--port"],
])("npm start -- %j is answered without a build", async (args, code, words) => {
  const ended = await run([process.execPath, "scripts/start.ts", ...args], {
    env: { OUT_DIR: tempDir() },
  });
  expect(ended.code).toBe(code);
  expect(ended.stdout + ended.stderr).toContain(words);
});

test("the stamp of the sources passes over folders and broken links, and sees a file with no extension", async () => {
  const names = [
    "src/a.ts",
    "public/a.svg",
    "examples/shop/Dockerfile",
    "astro.config.mjs",
    "package-lock.json",
  ];
  const cwd = tempDir(Object.fromEntries(names.map((name) => [name, ""])));
  const module = JSON.stringify(path.resolve("src/site/build/source-stamp.ts"));
  const stamp = () => output([process.execPath, "-p", `require(${module}).sourceStamp()`], { cwd });
  const before = await stamp();
  mkdirSync(path.join(cwd, "examples/shop/.vscode"));
  symlinkSync(path.join(cwd, "nowhere"), path.join(cwd, "src/.#a.ts"), "junction");
  expect(await stamp()).toBe(before);
  writeFileSync(path.join(cwd, "examples/shop/Dockerfile"), "FROM node");
  expect(await stamp()).not.toBe(before);
});
