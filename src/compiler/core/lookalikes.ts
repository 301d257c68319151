import { codeOnly } from "./code-only.ts";
import type { SourceDiagnostic } from "./protocol.ts";

/** What word processors, phones and chat programs put in place of the characters that were typed. */
const lookalikes = [
  {
    pattern: /[\u201c-\u201f]/g,
    name: "a curly quote",
    advice: 'Type a straight quote (") instead.',
  },
  {
    pattern: /[\u2018-\u201b]/g,
    name: "a curly quote",
    advice: `Type a straight quote instead: " around a string, ' around a character.`,
  },
  {
    pattern: /[\u00a0\u2007\u202f]/g,
    name: "a no-break space",
    advice: "Type an ordinary space instead.",
  },
  {
    pattern: /[\u200b-\u200d\u2060\ufeff]/g,
    name: "a zero-width space",
    advice: "It is invisible. Delete it.",
  },
];

/** A pasted program may be indented with hundreds of them. */
const mostReported = 20;

function lookalikeDiagnostics(source: string): SourceDiagnostic[] {
  const code = codeOnly(source);
  return lookalikes
    .flatMap(({ pattern, ...kind }) =>
      [...code.matchAll(pattern)].map(({ index }) => ({ index, ...kind })),
    )
    .sort((a, b) => a.index - b.index)
    .slice(0, mostReported)
    .map(({ index, name, advice }) => {
      const line = code.slice(0, index).split("\n").length;
      const column = index - code.lastIndexOf("\n", index);
      const codePoint = code.charCodeAt(index).toString(16).toUpperCase().padStart(4, "0");
      return {
        severity: "error",
        message: `This is ${name} (U+${codePoint}), which ReScript cannot read. ${advice}`,
        line,
        column,
        endLine: line,
        endColumn: column,
        warning: null,
        heading: "Syntax error!",
      };
    });
}

/** Puts an explanation of each such character first, in place of a complaint about each of its bytes. */
export function explainLookalikes(
  source: string,
  diagnostics: SourceDiagnostic[],
): SourceDiagnostic[] {
  if (!diagnostics.some(({ heading }) => heading === "Syntax error!")) return diagnostics;
  const found = lookalikeDiagnostics(source);
  const isExplained = ({ message, line, column }: SourceDiagnostic): boolean =>
    message.startsWith("Not sure what to do with this character") &&
    found.some((own) => own.line === line && [own.column, own.column + 1].includes(column));
  return [...found, ...diagnostics.filter((diagnostic) => !isExplained(diagnostic))];
}
