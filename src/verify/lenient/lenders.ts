import type { Diagnostic } from "../../compiler/core/diagnostics.ts";
import { type Example, textOf, type Verdict } from "../example.ts";
import { type Definition, lineSpan, type Syntax } from "../syntax/syntax.ts";

/** An earlier fence of the page, whose names a later one may use. */
export interface Lender {
  verdict: Verdict;
  /** Of its unnamed file. */
  syntax: Syntax;
  /** Those of that file, and a module for each file that it names. */
  definitions: Definition[];
  /** The fences that it needed itself. */
  borrowed: Lender[];
}

export const lineOf = ({ verdict }: Lender): number => verdict.example.fence.line;
export const compiles = ({ verdict }: Lender): boolean => verdict.observation.ok;

/** The name at which an error points. */
export interface Wanted extends Definition {
  /** The other fields of the record that it is a field of. */
  fields: string[];
  /** The compiler knows no such name, as opposed to finding fault with it. */
  isMissing: boolean;
}

const missing = /can't be found(?! in )|no corresponding record type|^Unbound |^Cannot find name/;

function kindOf(name: string, { message }: Diagnostic, rest: string): Definition["kind"] {
  if (/^[A-Z]/.test(name)) {
    return rest.startsWith(".") || /^[^\n]*\bmodule\b/.test(message) ? "module" : "constructor";
  }
  if (/^[^\n]*\brecord field\b/.test(message)) return "field";
  return /^[^\n]*\btype constructor\b/.test(message) ? "type" : "value";
}

export function wantedName(
  { files }: Example,
  error: Diagnostic,
  syntax: Syntax,
): Wanted | undefined {
  const text = textOf(files.find(({ name }) => name === error.file)?.lines ?? []);
  const at = lineSpan(text, error.line).from + error.column - 1;
  const [, name, rest = ""] = /^[~<]?([A-Za-z_$][\w'$]*)(.?)/.exec(text.slice(at)) ?? [];
  if (!name) return undefined;
  const kind = error.file.endsWith(".res") ? kindOf(name, error, rest) : "value";
  const record = syntax.records.findLast(({ from, to }) => from <= at && at < to);
  const fields = kind === "field" && record?.fields.includes(name) ? record.fields : [];
  return { kind, name, fields, isMissing: missing.test(error.message) };
}

const defines = (
  { definitions }: Pick<Lender, "definitions">,
  { kind, name }: Definition,
): boolean => definitions.some((each) => each.kind === kind && each.name === name);

/** As on a page that is read from the top, the latest definition counts. */
export function lenderOf(wanted: Wanted, earlier: Lender[]): Lender | undefined {
  const fields = wanted.fields.map((name): Definition => ({ kind: "field", name }));
  return earlier.findLast((lender) => [wanted, ...fields].every((each) => defines(lender, each)));
}

/** Fences that redefine a value which the example would otherwise get, out of date, from `chosen`. */
export function newerLenders(
  code: string,
  own: Syntax,
  chosen: Lender[],
  earlier: Lender[],
): Lender[] {
  const words = new Set(code.match(/[\w'$]+/g));
  return chosen
    .flatMap(({ definitions }) => definitions)
    .filter((each) => each.kind === "value" && words.has(each.name) && !defines(own, each))
    .flatMap((each) => earlier.findLast((lender) => defines(lender, each)) ?? [])
    .filter(compiles);
}
