import path from "node:path";
import { type Attempt, cachedAttempt, compileNatively } from "./attempt.ts";
import { errorIn, isSolved } from "./examine.ts";
import type { Exercise } from "./exercises.ts";
import { readRubric } from "./read-rubric.ts";
import type { Rubric } from "./rubric.ts";

export type ExerciseKind = "write" | "mend" | "bug" | "port" | "project" | "problem";

const passes = (tried: Attempt): boolean => tried.outcome === "graded" && isSolved(tried);

export function describeAttempt(tried: Attempt): string {
  if (tried.outcome !== "graded") return `it ${tried.outcome}:\n${tried.detail}`;
  const failures = tried.results
    .filter(({ passed }) => !passed)
    .map(({ name, expected, actual }) =>
      actual === undefined ? name : `${name}: expected ${expected}, got ${actual}`,
    );
  const reasons = [...failures, ...tried.objections];
  return reasons.length > 0 ? ["it fails:", ...reasons].join("\n  ") : "it passes every check";
}

function starterFault(tried: Attempt, kind: ExerciseKind): string | undefined {
  if (passes(tried) || tried.outcome === "ends the grader") return "expected the starter to fail";
  if (kind === "mend" && tried.outcome !== "does not compile") {
    return 'expected a compile error in a "mend" exercise';
  }
  if (kind === "bug" && tried.outcome !== "graded") {
    return 'expected the starter of a "bug" exercise to reach the checks';
  }
  return undefined;
}

function solutionFault(tried: Attempt): string | undefined {
  if (tried.outcome !== "graded" || !passes(tried)) return "expected the solution to pass";
  const [warning] = tried.warnings;
  if (warning) return `expected no warning (it gives ${warning.warning}: ${warning.message})`;
  const names = new Set(tried.results.map(({ name }) => name));
  return names.size < tried.results.length ? "expected each check to have its own name" : undefined;
}

const rightFault = (tried: Attempt): string | undefined =>
  passes(tried) ? undefined : "expected this answer to pass";

function wrongFault(tried: Attempt): string | undefined {
  const isCaught = tried.outcome === "graded" && !passes(tried);
  return isCaught ? undefined : "expected it to compile and to fail a check";
}

/** Without a signature, the checks see all that the answer has, and may need more annotations. */
async function looseFaults({ dir, solution }: Exercise, rubric: Rubric): Promise<string[]> {
  const request = { source: solution, checks: rubric.looseChecks };
  if (!request.checks) return [];
  const { checks } = await compileNatively(request);
  const error = errorIn(checks);
  if (!error) return [];
  const line = request.checks.split("\n")[error.line - 1];
  return [
    `${dir}/Checks.res:1:1: expected the checks to compile without their signature too, but at\n${line}\n${error.message}`,
  ];
}

/** A probe with a misspelt name is refused for every answer, and so would check nothing. */
function probeFaults({ dir }: Exercise, { probes }: Rubric, attempts: Attempt[]): string[] {
  const results = attempts.flatMap((tried) => (tried.outcome === "graded" ? tried.results : []));
  return probes
    .filter((probe) => !results.some(({ name, passed }) => name === probe.name && !passed))
    .map(({ name }) => `${dir}: expected a Wrong….res that fails "${name}", but none does`);
}

export interface Proof {
  attempts: { file: string; tried: Attempt }[];
  failures: string[];
}

/** The starter fails, each right answer passes, and each wrong one is caught. */
export async function proveExercise(exercise: Exercise, kind: ExerciseKind): Promise<Proof> {
  const { dir, starter, solution, wrongs, rights } = exercise;
  const rubric = await readRubric(exercise);
  const answers = [
    { name: "Starter.res", text: starter, fault: (tried: Attempt) => starterFault(tried, kind) },
    { name: "Solution.res", text: solution, fault: solutionFault },
    ...rights.map((right) => ({ ...right, fault: rightFault })),
    ...wrongs.map((wrong) => ({ ...wrong, fault: wrongFault })),
  ];
  const attempts = await Promise.all(
    answers.map(async ({ name, text, fault }) => {
      const tried = await cachedAttempt(text, rubric, (tried) => !fault(tried));
      return { file: path.join(dir, name), tried, fault: fault(tried) };
    }),
  );
  const failures = attempts.flatMap(({ file, tried, fault }) =>
    fault ? [`${file}:1:1: ${fault}, but ${describeAttempt(tried)}`] : [],
  );
  if (wrongs.length === 0) failures.push(`${dir}: expected a Wrong….res, but there is none`);
  if (failures.length === 0) {
    const tries = attempts.map(({ tried }) => tried);
    failures.push(
      ...probeFaults(exercise, rubric, tries),
      ...(await looseFaults(exercise, rubric)),
    );
  }
  return { attempts, failures };
}
