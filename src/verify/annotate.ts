import { claimedLine, findClaims } from "./claims.ts";
import { type OwnComment, ownComments, type ParsedFile } from "./comments.ts";
import {
  AuthorError,
  type Example,
  type ExampleFile,
  type ExampleLine,
  type Position,
  textOf,
} from "./example.ts";
import { remarkedExpressions } from "./lenient/remarks.ts";
import { cutMarker, isMarker, mayHoldMarkers, stepMarker } from "./markers.ts";
import { commentNotices } from "./near-misses.ts";
import type { Step } from "./observe/program.ts";
import type { SyntaxReader } from "./syntax/reader.ts";
import { emptySyntax } from "./syntax/syntax.ts";

async function parseFile(
  file: ExampleFile,
  lenient: boolean,
  read: SyntaxReader,
): Promise<ParsedFile> {
  const { name, lines } = file;
  const own = textOf(lines.filter(({ role }) => role !== "inherited"));
  const isWorthIt = !name.endsWith(".json") && (lenient ? /\/[/*]/.test(own) : mayHoldMarkers(own));
  const text = textOf(lines);
  const syntax = isWorthIt ? await read({ name, text }) : emptySyntax();
  if (!syntax)
    throw new AuthorError(
      `expected to read the comments of ${name}, but it is too much for the parser`,
    );
  return { name, lines, text, syntax };
}

/** Markers are hidden, and all that the fence has above its last cut is folded. */
function withRoles(files: ExampleFile[], markers: OwnComment[]): ExampleFile[] {
  const cuts = markers.filter(({ text }) => cutMarker.test(text));
  const cut = Math.max(0, ...cuts.map(({ at }) => at.line));
  const roleOf = (line: ExampleLine): ExampleLine["role"] => {
    if (markers.some(({ source }) => source === line)) return "marker";
    return line.role === "shown" && line.at && line.at.line < cut ? "folded" : line.role;
  };
  return files.map(({ name, lines }) => ({
    name,
    lines: lines.map((line) => ({ ...line, role: roleOf(line) })),
  }));
}

function findSteps(markers: OwnComment[]): { step: Step; at: Position }[] {
  return markers.flatMap(({ text, at }) => {
    const [, action, value = ""] = stepMarker.exec(text) ?? [];
    const argument = value.trim();
    if (!action) return [];
    if (!argument || (action === "wait" && !/^\d+$/.test(argument))) {
      const expected = action === "wait" ? "milliseconds" : "a value";
      throw new AuthorError(`expected ${expected} after @${action}:, but found "${argument}"`, at);
    }
    return [{ step: { action: action as Step["action"], argument }, at }];
  });
}

function withComments(example: Example, files: ParsedFile[]): Example {
  const { fence, program, options, rules } = example;
  const comments = files.flatMap((file) => ownComments(file, fence));
  // A quoted file is shown as it stands.
  const markers = options.file
    ? []
    : comments.filter(({ text, isAlone }) => isAlone && isMarker(text));
  const claims = findClaims(comments);
  const read = {
    ...example,
    files: withRoles(files, markers),
    notices: comments.flatMap(commentNotices),
  };
  if (program.goal === "parse") {
    const message = "expected no `// =>` in JavaScript, which is not run. Use ts";
    return { ...read, notices: [...read.notices, ...claims.map(({ at }) => ({ ...at, message }))] };
  }
  const steps = findSteps(markers);
  if (program.goal !== "run" && claims[0] && !rules.lenient) {
    const message = "expected no `// =>` claim, as this example does not run, but found one";
    throw new AuthorError(message, claims[0].at);
  }
  if (steps[0] && (program.goal !== "run" || !program.page)) {
    const message = `expected a running dom or render example around @${steps[0].step.action}:, but this is none`;
    throw new AuthorError(message, steps[0].at);
  }
  if (program.goal !== "run" || rules.noRun) {
    return { ...read, program: { ...program, goal: "compile" } };
  }
  const fileOf = (name: string): ParsedFile =>
    files.find((file) => file.name === name) as ParsedFile;
  return {
    ...read,
    claims,
    stepPositions: steps.map(({ at }) => at),
    program: {
      ...program,
      steps: steps.map(({ step }) => step),
      claimed: claims.map((claim) => claimedLine(claim, fileOf(claim.file), !!rules.lenient)),
      prints: files.length === 1 ? files[0]?.syntax.prints : undefined,
      remarked: rules.lenient && !options.throws ? remarkedExpressions(files, comments) : undefined,
    },
  };
}

/** A planned example with all that its comments say: claims, steps, cuts, and near misses of those. */
export async function annotate(example: Example, read: SyntaxReader): Promise<Example> {
  if (example.skipped || example.problems.length > 0) return example;
  try {
    const files = example.files.map((file) => parseFile(file, !!example.rules.lenient, read));
    return withComments(example, await Promise.all(files));
  } catch (error) {
    if (!(error instanceof AuthorError)) throw error;
    const { line, column } = error.at ?? example.fence;
    return { ...example, problems: [{ line, column, message: error.message }] };
  }
}
