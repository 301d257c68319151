import type { ExampleFile, ExampleLine, Position } from "./example.ts";
import { placeOf, type Syntax } from "./syntax/syntax.ts";

/** One of an example's files, as its parser read it. */
export interface ParsedFile extends ExampleFile {
  text: string;
  syntax: Syntax;
}

/** A comment in an example's own lines. */
export interface OwnComment {
  file: ParsedFile;
  text: string;
  /** The line on which it starts, and that line's number in its file. */
  source: ExampleLine;
  line: number;
  /** The nearest line of code, at or above it. 0 when there is none. */
  codeLine: number;
  /** Nothing stands before it on its line. */
  isAlone: boolean;
  at: Position;
}

export function ownComments(file: ParsedFile, fallback: Position): OwnComment[] {
  return file.syntax.comments.flatMap(({ from, to, codeEnd }) => {
    const { line, column } = placeOf(file.text, from);
    const source = file.lines[line - 1];
    if (!source || source.role === "inherited") return [];
    return {
      file,
      text: file.text.slice(from, to),
      source,
      line,
      codeLine: codeEnd && placeOf(file.text, codeEnd - 1).line,
      isAlone: !source.text.slice(0, column - 1).trim(),
      at: source.at
        ? { ...source.at, column: source.at.column + column - 1 }
        : { ...fallback, origin: source.origin },
    };
  });
}
