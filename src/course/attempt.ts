import { fileURLToPath } from "node:url";
import type { Diagnostic } from "../compiler/core/diagnostics.ts";
import { hashFolders } from "../compiler/workspace.ts";
import type { Observation, Program } from "../verify/observe/program.ts";
import type { Verifier } from "../verify/verifier.ts";
import { type CheckResult, constructorNames, needsPage, withCheckModule } from "./checks.ts";
import { explainMismatch } from "./mismatch.ts";

/** How an answer to an exercise fared. */
export type Attempt =
  | { outcome: "does not compile" | "does not fit the checks" | "does not finish"; detail: string }
  | { outcome: "graded"; results: CheckResult[]; warnings: Diagnostic[] };

const here = new URL(".", import.meta.url);
const graderVersion = hashFolders([fileURLToPath(here)], /^(grade|read-page|s\w+-value)\.ts$/);
const prefix = "results: ";

function gradingScript(checks: string): string {
  const from = (file: string): string => JSON.stringify(new URL(file, here));
  const page = `import { createRoot } from "react-dom/client";
import { setImmediate } from "node:timers/promises";
import { pageReader } from ${from("read-page.ts")};
grader.readPage = pageReader(createRoot, setImmediate);`;
  return `// Grader ${graderVersion}
import "./Main.res.mjs";
import { checks } from "./Checks.res.mjs";
import { grade } from ${from("grade.ts")};
const grader = { constructors: ${JSON.stringify(constructorNames(checks))} };
${needsPage(checks) ? page : ""}
console.log("${prefix}" + JSON.stringify(await grade(checks, grader)));`;
}

function toAttempt({ diagnostics, run, stopped }: Observation, checks: string): Attempt {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error?.file === "Checks.res") {
    const detail = [...explainMismatch(error.message, checks), `Checks.res:${error.line}`];
    return { outcome: "does not fit the checks", detail: [...detail, error.message].join("\n") };
  }
  if (error) return { outcome: "does not compile", detail: error.message };
  const report = run?.prints.findLast(({ text }) => text.startsWith(prefix));
  const detail = stopped ?? run?.thrown ?? run?.unfinished;
  if (!report || detail) return { outcome: "does not finish", detail: detail ?? "" };
  const warnings = diagnostics.filter(({ file }) => file === "Main.res");
  return { outcome: "graded", results: JSON.parse(report.text.slice(prefix.length)), warnings };
}

/** Grades an answer in Node, with the checks and the grader that the browser uses. */
export async function attempt(
  answer: string,
  checks: string,
  verifier: Verifier,
): Promise<Attempt> {
  const program: Program = {
    files: [
      { name: "Main.res", text: answer },
      { name: "Checks.res", text: withCheckModule(checks) },
      { name: "grade.mjs", text: gradingScript(checks) },
    ],
    goal: "run",
    page: needsPage(checks) ? "dom" : undefined,
    steps: [],
    claimed: [],
  };
  const isGraded = (seen: Observation): boolean => toAttempt(seen, checks).outcome === "graded";
  return toAttempt((await verifier.observe(program, isGraded)).observation, checks);
}
