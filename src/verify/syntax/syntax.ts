import type { Span } from "../../compiler/parse-tree.ts";
import type { Site } from "../observe/program.ts";

export interface Comment extends Span {
  /** Where the nearest code before it ends; 0 when there is none. */
  codeEnd: number;
}

export interface Statement extends Site {
  /** False when running it cannot print, as with a constant or a function's definition. */
  calls: boolean;
  /** The expression that gives its value. */
  value?: Span;
}

/** A name that a file defines at its top level. */
export interface Definition {
  kind: "value" | "type" | "field" | "constructor" | "module";
  name: string;
}

/** What the verifier needs of a source's parse tree. */
export interface Syntax {
  comments: Comment[];
  /** At any depth, each before those that it holds. */
  statements: Statement[];
  /** Each mention of a function of the console. */
  printers: Span[];
  /** The top-level statements that are an expression and nothing else. */
  bare: Statement[];
  /** Those of them that are one call of `Console.log` or its kin. */
  prints: Span[];
  /** The names that a pin may point at, where the source has one. */
  names: Span[];
  definitions: Definition[];
  /** The top-level `open` statements. */
  opens: Span[];
  /** Each record that is built or matched, with the fields that it names. */
  records: (Span & { fields: string[] })[];
}

export const emptySyntax = (): Syntax => ({
  comments: [],
  statements: [],
  printers: [],
  bare: [],
  prints: [],
  names: [],
  definitions: [],
  opens: [],
  records: [],
});

/** The line and column of an offset, both counted from 1. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    [line, start] = [line + 1, at + 1];
  }
  return { line, column: offset - start + 1 };
}

/** The offsets of a line that is counted from 1, without its line break. */
export function lineSpan(text: string, line: number): Span {
  let from = 0;
  for (let passed = 1; passed < line; passed++) from = text.indexOf("\n", from) + 1;
  const end = text.indexOf("\n", from);
  return { from, to: end < 0 ? text.length : end };
}
