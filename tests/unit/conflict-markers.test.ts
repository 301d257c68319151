import path from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

const lint = (files: Record<string, string>) =>
  run([process.execPath, path.resolve("scripts/conflict-markers.ts")], { cwd: tempDir(files) });

// Built from parts, or the linter would fail on this file.
const seven = (text: string) => text.repeat(7);

test("a conflict marker fails the lint, as git writes it and as a formatter leaves it", async () => {
  const markers = [
    `${seven("<")} HEAD`,
    `${seven("|")} base`,
    seven("="),
    `${seven(">")} recipes`,
    `| ${seven("<")} HEAD   |`,
    `| ${seven("=")}        |`,
    `${seven("> ")}recipes`,
    `# ${seven("<")} HEAD`,
    `${seven("\\<")} HEAD`,
    `\\${seven(">")} recipes`,
    `some words ${seven(">")} recipes`,
  ];
  const text = markers.join("\r\n");
  const { code, stderr } = await lint({ "docs/a.md": text, ".ci/run": markers[0] });
  expect(code).toBe(1);
  expect(stderr.match(/(?<=a\.md:)\d+/g).map(Number)).toEqual(markers.map((_, at) => at + 1));
  expect(stderr).toContain(`${path.join(".ci", "run")}:1:`);
});

test("operators, rules and installed packages do not", async () => {
  const text = ["a >>> 1", "option<array<int>>", "> > quoted", "=".repeat(20), "| | | |"].join(
    "\n",
  );
  const files = { "a.md": text, "node_modules/b/README.md": `${seven("<")} HEAD` };
  expect(await lint(files)).toMatchObject({ code: 0, stderr: "" });
});
