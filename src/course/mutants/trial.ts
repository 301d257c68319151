import path from "node:path";
import { stringify } from "yaml";
import { scriptsOf } from "../../linker/scripts.ts";
import { cached, openCache } from "../../verify/cache.ts";
import { codeVersion } from "../../verify/code-version.ts";
import { attempt, runGrading } from "../attempt.ts";
import { type Compile, gradingRun } from "../examine.ts";
import type { Exercise } from "../exercises.ts";
import { readRubric } from "../read-rubric.ts";
import type { Rubric } from "../rubric.ts";
import { type Mutant, mutantsOf, type Scope } from "./mutants.ts";

export interface Trial {
  /** Those that compile to other JavaScript than the solution and each other. */
  tried: number;
  survivors: Omit<Mutant, "source">[];
}

const trials = openCache(
  "mutants",
  codeVersion(import.meta.url, ["rescript", "@rescript/react", "react-dom"]),
);

/**
 * A failed check, a thrown error or the guard against endless programs kills a mutant. A rule does
 * not, as it would object to any dropped case, tested or not. Nor does a crash of the grader.
 */
async function tryMutants(
  solution: string,
  rubric: Rubric,
  scope: Scope,
  compile: Compile,
): Promise<Trial> {
  const original = await compile({ source: solution, checks: rubric.checks });
  const checksJs = original.checks?.js;
  const unsound = new Error("expected the solution to pass before it is mutated");
  if (!checksJs) throw unsound;

  async function survives(name: string, source: string, reply: typeof original): Promise<boolean> {
    const noVerdict = (): never => {
      throw new Error(
        `expected a verdict on ${name}, but the grader crashed, or ran out of time or memory`,
      );
    };
    // No mutant changes how a value is represented, so the solution's checks can fail it.
    const run = gradingRun({ source, reply }, checksJs ?? "", rubric);
    const grading = { ...run.grading, untilFailure: true };
    const first = (await runGrading({ ...run, grading }, rubric)) ?? noVerdict();
    if ("unfinished" in first || first.results.some(({ passed }) => !passed)) return false;
    const tried = await attempt(source, rubric, compile);
    if (tried.outcome === "ends the grader") noVerdict();
    return tried.outcome === "graded" && tried.results.every(({ passed }) => passed);
  }

  // The solution takes the mutants' own way, so a fault on that way cannot pass for a kill.
  if (!(await survives("the solution", solution, original))) throw unsound;

  const seen = new Set([JSON.stringify(scriptsOf(original))]);
  const outcomes: Promise<Trial["survivors"]>[] = [];
  for (const { source, ...mutant } of await mutantsOf(solution, scope)) {
    const reply = await compile({ source, checks: "" });
    const scripts = JSON.stringify(scriptsOf(reply));
    if (!reply.ok || seen.has(scripts)) continue;
    seen.add(scripts);
    const outcome = survives(`the mutant "${mutant.name}"`, source, reply);
    outcomes.push(outcome.then((survived) => (survived ? [mutant] : [])));
    // It may reject before the loop has ended. That is reported below.
    outcomes.at(-1)?.catch(() => {});
    // Lets the helper's answers in, so that it runs one mutant while the next is compiled.
    await new Promise(setImmediate);
  }
  return { tried: outcomes.length, survivors: (await Promise.all(outcomes)).flat() };
}

/** Each mutant of the solution fails a check, or stands in the exercise's list of equivalents. */
export async function mutationTrial(
  exercise: Exercise,
  earlier: string,
  compile: Compile,
): Promise<Trial & { failures: string[] }> {
  const { dir, solution, starter, settings } = exercise;
  const rubric = await readRubric(exercise);
  const roots = rubric.declarations
    .filter(({ kind }) => kind === "value" || kind === "module")
    .flatMap((declaration) => declaration.path.split("."));
  const scope = { roots, starter, earlier };
  const trial = await cached(trials, [solution, rubric, scope], () =>
    tryMutants(solution, rubric, scope, compile),
  );
  const asKey = (name: string): string => stringify(name, { lineWidth: 0 }).trim();
  const unlisted = trial.survivors
    .filter(({ name }) => !Object.hasOwn(settings.equivalents, name))
    .map(
      ({ name, line }) =>
        `${path.join(dir, "Solution.res")}:${line}:1: expected a check to fail for the mutant ${asKey(name)}`,
    );
  const stale = Object.keys(settings.equivalents)
    .filter((name) => !trial.survivors.some((survivor) => survivor.name === name))
    .map(
      (name) =>
        `${path.join(dir, "grading.yaml")}:1:1: expected a surviving mutant ${asKey(name)}, but there is none`,
    );
  return { ...trial, failures: [...unlisted, ...stale] };
}
