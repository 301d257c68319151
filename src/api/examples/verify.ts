import { standardWorkspace } from "../../compiler/workspace.ts";
import type { Verdict } from "../../verify/example.ts";
import { type Example, type ExampleLine, type Fence, textOf } from "../../verify/example.ts";
import type { Observation, Program } from "../../verify/observe/program.ts";
import { bareExample, defaultFileNames } from "../../verify/plan.ts";
import { createVerifier } from "../../verify/verifier.ts";
import type { ApiModule } from "../model.ts";
import { bareExpressions, withAssertions } from "./assertions.ts";
import { withValuesPrinted } from "./printed.ts";
import { silentPasses } from "./silent-passes.ts";
import { wrappersFor } from "./wrappers.ts";

export interface DocExample {
  /** The JavaScript is that of the source as shown; the run is that of its assertions. */
  verdict: Verdict;
  status: "ran" | "compiled" | "failed";
  assertions: number;
  /** Its output depends on the clock or on chance, and so is not shown. */
  varies: boolean;
  /** The source with each dropped value printed, which is more use in an editor. */
  editable: string;
  /** What went wrong, in the compiler's or Node's words. */
  failure?: string;
}

// Docstrings use deprecated names freely. Warning 109 alone stays on, to find their comparisons.
export const docstringFlags: string[] = ["-w", "-a+109", "-warn-error", "-109"];
const standard = await standardWorkspace();
const flags = [...standard.flags, ...docstringFlags];
const verifier = await createVerifier({
  workspace: { ...standard, flags, id: standard.id + flags },
});
const passesSilently = silentPasses(verifier.workspace);

const name = defaultFileNames.res;
const usesNetwork = /\bfetch\(/;
// A page brings a clock that can be wound on, so that no example waits, or never ends.
const needsPage = /\b(document|window|setInterval|setTimeout)\b/;
const varies = /random|shuffle|Date\.now|new Date\(\)|console\.time/i;

function programOf(text: string, goal: Program["goal"], page?: "dom"): Program {
  return { files: [{ name, text }], goal, page, steps: [], claimed: [] };
}

async function observe(program: Program): Promise<Observation> {
  const isSettled = ({ stopped, run }: Observation): boolean => !stopped && !run?.unfinished;
  return (await verifier.observe(program, isSettled)).observation;
}

/** The first wrapping that compiles, or else the example as it is written. */
async function compileWrapped(
  code: string,
  module: ApiModule,
): Promise<[ExampleLine[], Observation]> {
  const written = code.split("\n").map((text): ExampleLine => ({ text, role: "shown" }));
  let first: [ExampleLine[], Observation] | undefined;
  for (const wrap of wrappersFor(module)) {
    const lines = wrap(written);
    const compiled = await observe(programOf(textOf(lines), "compile"));
    if (compiled.ok) return [lines, compiled];
    first ??= [lines, compiled];
  }
  const [lines, compiled] = first as [ExampleLine[], Observation];
  // Inside a block a bare comparison is a type error, so there the assertion has to be written out.
  const errors = compiled.diagnostics.filter(({ severity }) => severity === "error");
  const asserting = withAssertions(code, bareExpressions(code, errors));
  return asserting === code ? [lines, compiled] : compileWrapped(asserting, module);
}

function failureOf({ diagnostics, stopped, run }: Observation): string | undefined {
  const error = diagnostics.find(({ severity }) => severity === "error");
  return stopped ?? error?.message ?? run?.thrown ?? run?.unfinished;
}

/** Compiles a docstring's example, then runs it with each bare comparison as an assertion. */
export async function verifyDocExample(fence: Fence, module: ApiModule): Promise<DocExample> {
  const [lines, compiled] = await compileWrapped(fence.code, module);
  const source = textOf(lines);
  const js = compiled.outputs[0]?.text ?? "";
  const bare = compiled.ok ? bareExpressions(source, compiled.diagnostics) : [];
  const comparisons = bare.filter(({ isComparison }) => isComparison);
  const asserting = withAssertions(source, bare);
  const runs = compiled.ok && !usesNetwork.test(js);
  const program = programOf(asserting, "run", needsPage.test(js) ? "dom" : undefined);
  let ran = compiled;
  if (runs && (await passesSilently(asserting, js)))
    ran = { ...compiled, run: { prints: [], snapshots: [] } };
  else if (runs) ran = await observe(asserting === source ? { ...program, compiled } : program);
  const failure = failureOf(ran);
  const example: Example = { ...bareExample(fence, "res"), files: [{ name, lines }], program };
  const run = ran.run && { ...ran.run, prints: varies.test(js) ? [] : ran.run.prints };
  const diagnostics = compiled.diagnostics.filter(({ severity }) => severity === "error");
  return {
    verdict: {
      example,
      observation: { ...compiled, run },
      diagnostics,
      problems: [],
      notices: [],
      cached: true,
    },
    status: failure ? "failed" : runs ? "ran" : "compiled",
    assertions: comparisons.length,
    varies: varies.test(js) && (ran.run?.prints.length ?? 0) > 0,
    editable: withValuesPrinted(source, bare),
    failure,
  };
}
