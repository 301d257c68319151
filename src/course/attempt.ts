import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import type { Host } from "../compiler/core/host.ts";
import { toolLimits } from "../compiler/core/limits.ts";
import { answer } from "../compiler/core/operations.ts";
import type { SourceDiagnostic } from "../compiler/core/protocol.ts";
import { nativeHost } from "../compiler/scratch.ts";
import { standardWorkspace } from "../compiler/workspace.ts";
import { cached, openCache } from "../verify/cache.ts";
import { codeVersion } from "../verify/code-version.ts";
import { helperPool } from "../verify/observe/helper-pool.ts";
import { onFreeCore } from "../verify/verifier.ts";
import { workspaceVersion } from "../verify/version.ts";
import {
  type Compile,
  errorIn,
  fitChecks,
  type GradingRun,
  gradingRun,
  type Verdict,
  verdictOn,
} from "./examine.ts";
import type { GradingAnswer, GradingJob } from "./grading-helper.ts";
import type { Rubric } from "./rubric.ts";

/** How an answer to an exercise fared. */
export type Attempt =
  | {
      outcome:
        | "does not compile"
        | "does not fit the checks"
        | "does not finish"
        | "ends the grader";
      detail: string;
    }
  | ({ outcome: "graded"; warnings: SourceDiagnostic[] } & Verdict);

const workspace = await standardWorkspace();
const known = openCache("course", codeVersion(import.meta.url), workspaceVersion(workspace));

export const compilerOn =
  (host: Host): Compile =>
  (request) =>
    answer("compile", request, host, toolLimits);

/** Kept, as the comparison of the two hosts asks for the same replies. */
export const compileNatively: Compile = (request) =>
  cached(
    known,
    request,
    () => onFreeCore(compilerOn(nativeHost), request),
    // "Error" heads a crash, which may have a passing cause.
    ({ diagnostics, checks }) =>
      [...diagnostics, ...(checks?.diagnostics ?? [])].every(({ heading }) => heading !== "Error"),
  );

const newPool = (): ((job: GradingJob) => Promise<GradingAnswer | undefined>) =>
  helperPool(new URL("./grading-helper.ts", import.meta.url), {
    execArgv: ["--max-old-space-size=768"],
    jobsPerHelper: 1000,
    timeoutMs: 60_000,
  });
// React looks for a document once, as it loads.
const [withPage, withoutPage] = [newPool(), newPool()];
const inTurn = pLimit(Math.ceil(availableParallelism() / 2));

/** Undefined when the helper crashed, or ran out of time or memory. That says nothing of the answer. */
export function runGrading(
  run: GradingRun,
  { needsPage }: Rubric,
): Promise<GradingAnswer | undefined> {
  const reactDir = workspace.packages["@rescript/react"] ?? "";
  return inTurn(needsPage ? withPage : withoutPage, { ...run, needsPage, reactDir });
}

/** Grades an answer in Node, with the steps, the checks and the grader that the browser uses. */
export async function attempt(
  source: string,
  rubric: Rubric,
  compile: Compile = compileNatively,
): Promise<Attempt> {
  const reply = await compile({ source, checks: rubric.checks });
  if (!reply.ok) return { outcome: "does not compile", detail: errorIn(reply)?.message ?? "" };
  const checks = await fitChecks({ source, reply }, rubric, compile);
  if (typeof checks !== "string") {
    const { sentences, error } = checks;
    const detail = [...sentences, `Checks.res:${error?.line}`, error?.message].join("\n");
    return { outcome: "does not fit the checks", detail };
  }
  const grades = await runGrading(gradingRun({ source, reply }, checks, rubric), rubric);
  if (!grades)
    return { outcome: "ends the grader", detail: "it crashed, or ran out of time or memory" };
  if ("unfinished" in grades) return { outcome: "does not finish", detail: grades.unfinished };
  const verdict = await verdictOn({ source, reply }, grades, rubric, compile);
  return { outcome: "graded", ...verdict, warnings: reply.diagnostics };
}

/** The same from the cache. Only an outcome that `isExpected` is kept, as a fault may not recur. */
export const cachedAttempt = (
  source: string,
  rubric: Rubric,
  isExpected: (tried: Attempt) => boolean,
): Promise<Attempt> => cached(known, [source, rubric], () => attempt(source, rubric), isExpected);
