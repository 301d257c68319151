import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { fence } from "../support/check-page.ts";
import { cli, run, start } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

const right = fence("res", "Console.log(2 + 2) // => 4");
const wrong = fence("res", "Console.log(2 + 2) // => 5");
const cacheDir = tempDir();
const check = (cwd: string, ...args: string[]) =>
  run([...cli, "check", ...args], { cwd, env: { HANDBOOK_CACHE_DIR: cacheDir } });

test("one run lists every failure, counts, and exits with 1", async () => {
  const dir = tempDir({ "a.md": right + wrong, "docs/b.mdx": wrong, "node_modules/c.md": wrong });
  const { code, stdout } = await check(dir, ".");
  expect(code).toBe(1);
  expect(stdout.match(/^\S+:\d+:\d+/gm)).toEqual(["a.md:5:20", "docs/b.mdx:2:20"]);
  expect(stdout).toContain("3 examples in 2 files: 1 ok, 2 failed");
});

test("--json prints the records and nothing else", async () => {
  const { code, stdout } = await check(tempDir({ "a.md": `# A\n${right}` }), "--json", "a.md");
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    examples: [
      {
        file: "a.md",
        line: 2,
        lang: "res",
        mode: "run",
        status: "ok",
        message: "",
        js: "console.log(4);\n",
        stdout: "4\n",
        diagnostics: [],
      },
    ],
  });
});

test("a near miss is a notice with its line, and a failure under --strict", async () => {
  const dir = tempDir({ "a.md": fence("res", "Console.log(2) // -> 3") });
  expect(await check(dir, "a.md")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^a.md:2:16: notice: .*1 ok, 0 failed.*; 1 notice\n$/s),
  });
  const { notices } = JSON.parse((await check(dir, "--json", "a.md")).stdout);
  expect(notices).toEqual([{ file: "a.md", line: 2, column: 16, message: expect.any(String) }]);
  expect((await check(dir, "--strict", "a.md")).code).toBe(1);
});

test("--lenient counts what it skips, and --no-run only compiles", async () => {
  const dir = tempDir({ "a.md": fence("res nocheck", "let") + wrong });
  expect(await check(dir, "--lenient", "--no-run", "a.md")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 ok, 0 failed, 1 skipped"),
  });
  const { examples } = JSON.parse((await check(dir, "--lenient", "--json", "a.md")).stdout);
  expect(examples).toMatchObject([{ status: "skipped" }, { status: "failed" }]);
});

test.each([
  [["check"], "at least one file"],
  [["check", "gone.md"], "gone.md does not exist"],
  [["check", "prose.md"], "Found no example"],
  [["check", "notes.txt"], "not a .md or .mdx file"],
  [["check", "--fast", "prose.md"], "--fast"],
  [["serve", "--port", "many"], "Expected a port"],
  [["verify"], 'Expected "serve" or "check"'],
])("%j is a wrong call", async (args, reason) => {
  const cwd = tempDir({ "prose.md": "Words.", "notes.txt": right });
  expect(await run([...cli, ...args], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(reason),
  });
});

test("a second run comes from the cache, and a wrong claim still fails there", async () => {
  const dir = tempDir({ "a.md": fence("res", "Console.log(71) // => 71") });
  await check(dir, "a.md");
  expect((await check(dir, "a.md")).stdout).toContain("(1 from the cache)");
  expect((await check(dir, "--no-cache", "a.md")).stdout).toContain("(0 from the cache)");
  writeFileSync(path.join(dir, "a.md"), fence('res throws="x"', "Console.log(71) // => 71"));
  expect((await check(dir, "a.md")).code).toBe(1);
});

test.each([
  ["altered", (entry: string) => entry.replaceAll("72", "73")],
  ["cut short", (entry: string) => entry.slice(0, -5)],
  ["emptied", () => ""],
])("a cache entry that was %s is not believed", async (_, damage) => {
  const dir = tempDir({ "a.md": fence("res", "Console.log(72)") });
  await check(dir, "a.md");
  for (const name of readdirSync(path.join(cacheDir, "examples"))) {
    const file = path.join(cacheDir, "examples", name);
    writeFileSync(file, damage(readFileSync(file, "utf8")));
  }
  const { stdout, stderr } = await check(dir, "--json", "a.md");
  expect(JSON.parse(stdout).examples[0].stdout).toBe("72\n");
  expect(stderr).toContain("(0 from the cache)");
});

test("an interrupted run leaves no folder, and no pass for what it had not finished", async () => {
  const late = fence("res", '%%raw(`setTimeout(() => { throw new Error("late") }, 2000)`)');
  const [cwd, TMPDIR] = [tempDir({ "a.md": late }), tempDir()];
  const child = start([...cli, "check", "a.md"], {
    cwd,
    env: { HANDBOOK_CACHE_DIR: cacheDir, TMPDIR },
  });
  while (readdirSync(TMPDIR).length === 0) await setTimeout(20);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  expect(readdirSync(TMPDIR)).toEqual([]);
  expect((await check(cwd, "a.md")).code).toBe(1);
});
