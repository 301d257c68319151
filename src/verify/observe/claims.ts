import type { SourceFile } from "../../compiler/core/host.ts";
import { type LexedLine, lexLines } from "./lexing.ts";
import { type Observation, type Program, printed, type Run } from "./program.ts";

// The compiler writes no source maps, so a line's output is found in other ways.

const consoleCall = /(?<![\w.])[Cc]onsole\.(log|info|warn|error|debug)([2-6]?)\b/g;
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function isBalanced(code: string): boolean {
  return count(code, /[([{]/g) === count(code, /[)\]}]/g);
}

/**
 * When a lone file prints only from top-level statements, and so does its JavaScript, the nth
 * statement made the nth print. Most examples are like that, and need no second run.
 */
export function printsByPosition(
  { files: [file, ...others], claimed, page }: Program,
  { outputs: [output], run }: Observation,
): string[] | undefined {
  if (!file || !output || !run || others.length > 0 || page) return undefined;
  const code = lexLines(file.name, file.text).map((line) => line.code);
  const statements = code.flatMap((text, index) =>
    /^[Cc]onsole\.log[2-6]?\(/.test(text) && isBalanced(text) ? [index + 1] : [],
  );
  const counts = [
    count(file.text, /console\b/gi),
    count(output.text, /console\b/gi),
    count(output.text, /^console\.log\(/gm),
    run.prints.length,
  ];
  const isPlain =
    counts.every((found) => found === statements.length) &&
    claimed.every(({ line }) => statements.includes(line)) &&
    // Any other print would spoil the count, unless a statement was silenced or never reached.
    !(run.thrown === undefined ? /stdout|stderr/ : /process\b/).test(output.text);
  return isPlain
    ? claimed.map(({ line }) => run.prints[statements.indexOf(line)]?.text ?? "")
    : undefined;
}

/** When the one claimed line holds the only way to print, it made every print. */
export function printsOfOnlyCall(
  { files: [file, ...others], claimed: [claim, ...more], page }: Program,
  { outputs: [output], run }: Observation,
): string[] | undefined {
  if (!file || !claim || !output || !run || others.length + more.length > 0 || page) return;
  const { code = "" } = lexLines(file.name, file.text)[claim.line - 1] ?? {};
  const isOnly =
    /(?<![\w.])[Cc]onsole\.log[2-6]?\(/.test(code) &&
    [file, output].every(({ text }) => count(text, /console\b|Js\.log|print_/gi) === 1) &&
    !/process\b|node:fs|import\s*\(|(?:from|import) ["'](?!@rescript\/runtime\/|node:)/.test(
      output.text,
    ) &&
    run.prints.every(({ stream }) => stream === "stdout");
  return isOnly ? [printed(run.prints)] : undefined;
}

const mark = (edge: "in" | "out", id: number): string => `console.log("~~claim ${edge} ${id}")`;
const marked = /^~~claim (in|out) (\d+)\n$/;

function tracer(file: string, id: number, method: string, arity: string): string {
  const body = `{ ${mark("in", id)}; console.${method}(...all); ${mark("out", id)} }`;
  if (/\.tsx?$/.test(file)) return `function claim${id}__(...all: unknown[]) ${body};`;
  if (!file.endsWith(".res")) return `function claim${id}__(...all) ${body};`;
  const types = [..."abcdef".slice(0, Number(arity || 1))].map((name) => `'${name}`);
  const external = `external claim${id}__: (${types}) => unit = "claim${id}__"`;
  return `%%raw(\`function claim${id}__(...all) ${body}\`); ${external};`;
}

/** The first line of the statement that ends on the given one, both counted from 0. */
function statementStart(lexed: LexedLine[], end: number): number {
  let start = end;
  const isWhole = (): boolean => {
    const lines = lexed.slice(start, end + 1).map(({ code }) => code);
    const text = lines.join("\n");
    return isBalanced(text) && count(text, /"/g) % 2 === 0 && !/^\s*(->|\.|$)/.test(lines[0] ?? "");
  };
  while (start > 0 && !isWhole()) start--;
  return start;
}

function tracedFile({ name, text }: SourceFile, { claimed }: Program): SourceFile {
  const lexed = lexLines(name, text);
  const lines = text.split("\n").map((line, index) => line.slice(0, lexed[index]?.comment?.offset));
  const tracers: string[] = [];
  const wraps: [number, number, number][] = [];
  for (const [id, { file, line }] of claimed.entries()) {
    if (file !== name) continue;
    const end = line - 1;
    const calls = [...(lexed[end]?.code ?? "").matchAll(consoleCall)];
    const [call] = calls;
    if (!call || calls.length > 1) {
      wraps.push([statementStart(lexed, end), end, id]);
      continue;
    }
    // Swapping the function itself follows the line into callbacks, loops and timers.
    const [whole, method = "", arity = ""] = call;
    const source = lines[end] ?? "";
    lines[end] =
      `${source.slice(0, call.index)}claim${id}__${source.slice(call.index + whole.length)}`;
    tracers.push(tracer(name, id, method, arity));
  }
  for (const [start, end, id] of wraps) {
    const statement = (edge: "in" | "out"): string =>
      name.endsWith(".res") ? `Stdlib.C${mark(edge, id).slice(1)}` : mark(edge, id);
    lines[start] = (lines[start] ?? "").replace(/^(\s*\|.*?=>)?/, `$1 ${statement("in")}; `);
    lines[end] = `${lines[end]?.replace(/;\s*$/, "")}; ${statement("out")};`;
  }
  // `@@config` counts only at the very top of a file, and a new line would change `__LINE__`.
  const head = lines.findIndex((line) => line.trim() && !line.startsWith("@@"));
  if (head >= 0) lines[head] = [...tracers, lines[head]].join(" ");
  return { name, text: lines.join("\n") };
}

/** A copy of the program that prints a mark before and after each claimed line. */
export function traced(program: Program): Program {
  const isClaimed = ({ name }: SourceFile): boolean =>
    program.claimed.some(({ file }) => file === name);
  const files = program.files.map((file) => (isClaimed(file) ? tracedFile(file, program) : file));
  return { ...program, files };
}

/** What lies between each claim's marks, provided that the real run printed it too. */
export function printsFromTrace(
  { claimed }: Program,
  real: Run,
  trace: Run | undefined,
): (string | null)[] {
  if (!trace || trace.unfinished) return claimed.map(() => null);
  const found = claimed.map((): string[] => []);
  const open = new Set<number>();
  for (const { text } of trace.prints) {
    const [, edge, id] = marked.exec(text.trimStart()) ?? [];
    if (edge === "in") open.add(Number(id));
    else if (edge === "out") open.delete(Number(id));
    else for (const claim of open) found[claim]?.push(text);
  }
  const all = printed(real.prints);
  return found.map((texts) => (texts.every((text) => all.includes(text)) ? texts.join("") : null));
}
