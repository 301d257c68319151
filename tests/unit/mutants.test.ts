import { expect, test } from "vitest";
import { mutantsOf } from "../../src/course/mutants/mutants.ts";
import { mutationTrial } from "../../src/course/mutants/trial.ts";
import { compileQuickly, exerciseWith } from "../support/exercises.ts";

const scope = { roots: ["f"], starter: "", earlier: "" };
const sourcesOf = async (source: string, more = {}) =>
  (await mutantsOf(source, { ...scope, ...more })).map((mutant) => mutant.source);

test.each([
  ["a + b", "a - b"],
  ["a >= 5", "a > 5"],
  ["a >= 5", "a >= 6"],
  ["a >= 0", "a >= (-1)"],
  ["(a || b) && c", "c"],
  ["(a || b) * c->g", "(a || b) * c"],
  ["!a", "a"],
  ["g(a, b)", "a"],
  ['"é😀" ++ "x"', '"é😀" ++ "~x"'],
  ["`a${b}c`", "`a${b}~c`"],
  ["Some(a)", "None"],
  ["a ? b : c", "true ? b : c"],
  ["switch a { | 1 | 2 => b | _ => c }", "switch a { | 2 => b | _ => c }"],
  ["switch a { | 1 => b | _ => c }", "switch a { | 1 if false => b | _ => c }"],
  ["switch a { | n if g => b }", "switch a { | n if true => b }"],
  ["{g(a); b}", "{(); b}"],
  ["{...a, b}", "{...a, b: a.b}"],
  ["<p onClick={_ => g(1)} />", "<p onClick={_ => g(2)} />"],
])("%s has the mutant %s", async (code, mutant) => {
  expect(await sourcesOf(`let f = () => ${code}`)).toContain(`let f = () => ${mutant}`);
});

test("what the checks cannot reach is left alone, and so is a helper that the starter gives", async () => {
  const source = "let given = 1\nlet own = 5\nlet f = () => (given, own)\nlet shown = 9";
  expect(await sourcesOf(source, { starter: "let given = 1" })).toEqual([
    source.replace("5", "6"),
    source.replace("5", "4"),
  ]);
});

test("each file of a solution is mutated in its place", async () => {
  const source = "let a = 1\n// @filename: B.resi\nlet f: bool\n// @filename: B.res\nlet f = true";
  expect(await sourcesOf(source)).toEqual([source.replace("true", "false")]);
});

async function failures(ages: number[], equivalents = {}) {
  const rows = ages.map((age) => `Equal("${age}", () => Answer.f(${age}), ${age >= 18})`);
  const checks = `module Answer: {let f: int => bool} = Main\nlet checks: array<Check.t> = [${rows}]`;
  const solution = "let f = (age: int) => age >= 18";
  const exercise = exerciseWith({ checks, solution, settings: { equivalents } });
  return (await mutationTrial(exercise, "", compileQuickly)).failures;
}

test("a boundary without a check fails the trial, unless its mutant is listed", async () => {
  expect(await failures([17, 18, 40])).toEqual([]);
  expect(await failures([3, 18, 40])).toEqual([expect.stringContaining("f: 18 → 17")]);
  expect(await failures([3, 18, 40], { "f: 18 → 17": "why" })).toEqual([]);
});

test("a listed mutant that a check kills fails the trial", async () => {
  expect(await failures([17, 18, 40], { "f: 18 → 17": "why" })).toEqual([
    expect.stringContaining("expected a surviving mutant"),
  ]);
});

test("a crash of the grader kills no mutant, and is not remembered", async () => {
  const solution = "let f = (age: int) => age >= 21";
  const checks = `module Answer: {let f: int => bool} = Main
let checks: array<Check.t> = [Equal("adult", () => Answer.f(40), true)]`;
  // A comment makes it new to the cache.
  const exercise = exerciseWith({ checks, solution: `${solution} // ${Date.now()}` });
  const crashingOnMutants = async (request) => {
    const reply = await compileQuickly(request);
    return request.source === exercise.solution ? reply : { ...reply, js: "process.exit(1);" };
  };
  await expect(mutationTrial(exercise, "", crashingOnMutants)).rejects.toThrow(
    /expected a verdict on the mutant .* the grader crashed/,
  );
  expect((await mutationTrial(exercise, "", compileQuickly)).survivors).not.toEqual([]);
});
