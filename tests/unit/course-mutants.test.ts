import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { exerciseFolders } from "../../src/course/exercises.ts";
import { isExhaustive, sampled } from "../support/sample.ts";

// Here, and not a step of its own, so that the other tests keep the second core busy meanwhile.
test("each mutant of a solution fails a check, or is a listed equivalent", {
  timeout: 1_800_000,
}, async () => {
  const folders = sampled(exerciseFolders(), 15);
  const { stdout } = await promisify(execFile)(process.execPath, [
    "scripts/mutants.ts",
    ...folders,
  ]).catch((failed) => ({ stdout: `Failed:\n${failed.stdout}${failed.stderr}` }));
  expect(stdout).toMatch(
    new RegExp(`^\\d+ mutants of ${folders.length} solutions: .* 0 failures\n$`),
  );
  expect(Number.parseInt(stdout, 10)).toBeGreaterThan(isExhaustive ? 1000 : 50);
});
