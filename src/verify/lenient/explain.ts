// Words that let an author tell a fragment from a fault.
import type { Problem, Verdict } from "../example.ts";
import { type Lender, lineOf, type Wanted } from "./lenders.ts";

export function missingName({ kind, name }: Wanted, lender: Lender | undefined): string {
  const expected = `expected the ${kind} \`${name}\` to be defined`;
  return lender
    ? `${expected}, but the fence at line ${lineOf(lender)}, which defines it, does not compile`
    : `${expected}, but no fence above defines it. If this is a fragment, mark it nocheck`;
}

function fencesAt(lenders: Lender[]): string {
  const lines = lenders.map(lineOf).sort((a, b) => a - b);
  return `the ${lines.length === 1 ? "fence at line" : "fences at lines"} ${lines.join(", ")}`;
}

/** A verdict that says which fences it was reached with, and leaves out what those printed. */
export function afterLenders(verdict: Verdict, lenders: Lender[], wasToRun: boolean): Verdict {
  if (lenders.length === 0) return verdict;
  const { example, observation } = verdict;
  const context = `\n  It was checked after ${fencesAt(lenders)}.`;
  const problems = verdict.problems.map((problem, index) =>
    index === 0 ? { ...problem, message: problem.message + context } : problem,
  );
  const notices: Problem[] = [...verdict.notices];
  if (wasToRun && observation.ok && !observation.run) {
    const idle = fencesAt(lenders.filter((lender) => !lender.verdict.observation.run));
    const { line, column } = example.fence;
    notices.push({ line, column, message: `compiled and not run, like ${idle}, which it needs` });
  }
  const prints = lenders.flatMap((lender) => lender.verdict.observation.run?.prints ?? []);
  const inherited = { ...observation, outputs: [], run: { prints, snapshots: [] } };
  return { ...verdict, problems, notices, inherited: verdict.inherited ?? inherited };
}
