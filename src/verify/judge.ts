import type { Diagnostic } from "../compiler/core/diagnostics.ts";
import type { Example, ExampleLine, Position, Problem } from "./example.ts";
import {
  fitsClaim,
  type Observation,
  type Print,
  printed,
  printedAt,
  type Run,
  type Snapshot,
  type Step,
} from "./observe/program.ts";

const collapse = (text: string): string => text.replace(/\s+/g, " ");
const mentions = (text: string, part: string): boolean => collapse(text).includes(collapse(part));
const quote = (text: string): string => JSON.stringify(text);
const indented = (text: string): string => `\n${text.trimEnd().replace(/^/gm, "    ")}`;
const worded = ({ heading, message }: Diagnostic): string => `${heading}\n${message}`;
const problem = ({ line, column, origin }: Position, message: string): Problem => ({
  line,
  column,
  message: origin ? `${origin}: ${message}` : message,
});

function lineOf(example: Example, file: string, line: number): ExampleLine | undefined {
  return example.files.find(({ name }) => name === file)?.lines[line - 1];
}

/** Where a place in one of an example's files stands in the page. */
export function inPage(example: Example, file: string, { line, column }: Position): Position {
  const { at, origin } = lineOf(example, file, line) ?? {};
  return at ? { line: at.line, column: at.column + column - 1 } : { ...example.fence, origin };
}

export function ownDiagnostics(example: Example, { diagnostics }: Observation): Diagnostic[] {
  const isOwn = (file: string, line: number): boolean =>
    lineOf(example, file, line)?.role !== "inherited";
  return diagnostics.filter(({ file, line, endLine }) => isOwn(file, line) || isOwn(file, endLine));
}

function judgeErrors(example: Example, observation: Observation): Problem[] {
  const expected = example.options.error;
  const isError = ({ severity }: Diagnostic): boolean => severity === "error";
  const errors = observation.diagnostics.filter(isError);
  const at = (error: Diagnostic): Position => inPage(example, error.file, error);
  if (!expected) {
    return errors.map((error) =>
      problem(at(error), `expected it to compile, but it gave an error:${indented(worded(error))}`),
    );
  }
  const wanted = `expected an error with ${quote(expected)}`;
  const [first] = errors;
  if (!first) return [problem(example.fence, `${wanted}, but it compiled`)];
  const own = ownDiagnostics(example, observation).filter(isError);
  if (own.some((error) => mentions(worded(error), expected))) return [];
  const where = own.length ? "" : " in the code that it continues";
  return [problem(at(first), `${wanted}, but it gave this${where}:${indented(worded(first))}`)];
}

const warningsOf = (example: Example, observation: Observation): Diagnostic[] =>
  ownDiagnostics(example, observation).filter(({ warning }) => warning !== null);

export function unexpectedWarnings(example: Example, observation: Observation): Problem[] {
  const expected = example.options.warning;
  if (example.mode === "error" && !expected) return [];
  const wanted = expected ? `only warning ${expected.join(", ")}` : "no warning";
  return warningsOf(example, observation)
    .filter(({ warning }) => !expected?.some((number) => number === warning))
    .map((found) =>
      problem(
        inPage(example, found.file, found),
        `expected ${wanted}, but it gave warning ${found.warning}:${indented(found.message)}`,
      ),
    );
}

function judgeWarnings(example: Example, observation: Observation): Problem[] {
  const expected = example.options.warning;
  const given = warningsOf(example, observation);
  return [
    ...(example.rules.lenient ? [] : unexpectedWarnings(example, observation)),
    ...(expected ?? [])
      .filter((number) => !given.some(({ warning }) => warning === number))
      .map((number) => problem(example.fence, `expected warning ${number}, but it was not given`)),
  ];
}

function judgeEnding({ options: { throws }, fence }: Example, run: Run): Problem[] {
  const wanted = throws ? `it to throw ${quote(throws)}` : "it to run to its end";
  const fail = (what: string): Problem[] => [problem(fence, `expected ${wanted}, but ${what}`)];
  if (run.unfinished) return fail(run.unfinished);
  if (run.thrown === undefined) return throws ? fail("it ran to its end") : [];
  return throws && mentions(run.thrown, throws) ? [] : fail(`it threw:${indented(run.thrown)}`);
}

/** A complaint is what an example is there to show when `logs` or a claim spells it out. */
function judgeFaults(
  { fence, options }: Example,
  { claimed = [] }: Observation,
  run: Run,
): Problem[] {
  const { logs, throws } = options;
  const isPromised = ({ fault, text }: Print): boolean => !!fault && !!logs && mentions(text, logs);
  // React often explains an exception before it throws it.
  const isExcused = (print: Print, index: number): boolean =>
    isPromised(print) || claimed.flat().includes(index) || (print.fault === "react" && !!throws);
  const found = run.prints.find((print, index) => print.fault && !isExcused(print, index));
  if (found) {
    const wanted = found.fault === "react" ? "no error from React" : "every assertion to hold";
    return [problem(fence, `expected ${wanted}, but it logged:${indented(found.text)}`)];
  }
  if (!logs || run.prints.some(isPromised)) return [];
  return [problem(fence, `expected React or an assertion to log ${quote(logs)}, but neither did`)];
}

function judgeClaims({ claims }: Example, observation: Observation, run: Run): Problem[] {
  return claims.flatMap(({ text, at }, index) => {
    const prints = observation.claimed?.[index];
    const actual = prints ? printedAt(run, prints) : undefined;
    const value = observation.values?.[index];
    if (fitsClaim(actual ?? "", text) || value?.isClaimed) return [];
    if (value && !actual) {
      return [problem(at, `expected the value ${text}, but it is ${value.shown}`)];
    }
    const all = printed(run.prints);
    const happened = actual
      ? `it printed ${quote(actual.trimEnd())}`
      : actual === "" || !all
        ? "it printed nothing"
        : "its output cannot be told from the rest. Put the claim beside a Console call";
    return [problem(at, `expected this line to print ${quote(text)}, but ${happened}`)];
  });
}

function stepFault({ action, argument }: Step, { text, markup }: Snapshot): string | undefined {
  const wanted = quote(argument);
  if (action === "shows" && !mentions(text, argument)) {
    return `expected the page to show ${wanted}, but it shows ${quote(text)}`;
  }
  if (action === "hides" && mentions(text, argument)) {
    return `expected the page not to show ${wanted}, but it shows ${quote(text)}`;
  }
  if (action === "markup" && !mentions(markup, argument)) {
    return `expected markup with ${argument}, but it is ${markup}`;
  }
  return undefined;
}

function judgeSteps({ program, stepPositions, fence }: Example, run: Run): Problem[] {
  return program.steps.flatMap((step, index) => {
    const snapshot = run.snapshots[index + 1];
    const isClaim = ["shows", "hides", "markup"].includes(step.action);
    const fault = snapshot
      ? stepFault(step, snapshot)
      : isClaim && "expected to check the page here, but the program had already thrown";
    return fault ? [problem(stepPositions[index] ?? fence, fault)] : [];
  });
}

/** Every way in which what happened differs from what the fence promises. */
export function judge(example: Example, observation: Observation): Problem[] {
  const { stopped, run } = observation;
  if (stopped) return [problem(example.fence, `expected it to compile, but ${stopped}`)];
  const errors = judgeErrors(example, observation);
  if (errors.length > 0) return errors;
  const warnings = judgeWarnings(example, observation);
  if (!run) return warnings;
  const ending = judgeEnding(example, run);
  if (ending.length > 0) return [...warnings, ...ending];
  return [
    ...warnings,
    ...judgeFaults(example, observation, run),
    ...judgeClaims(example, observation, run),
    ...judgeSteps(example, run),
  ];
}
