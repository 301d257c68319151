import stripAnsi from "strip-ansi";

/** Positions count from 1 in UTF-16 units. The end is the span's last character. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** The warning's number, also when it is configured as an error. */
  warning: number | null;
  /** The line that the compiler puts above the message. */
  heading: string;
}

const heading =
  /^ {2}(We've found a bug for you!|Syntax error!|Warning number (\d+)( \(configured as error\))?) *\n {2}(.*)\n/gm;
const location = /^(.*?)(?::(\d+)(?::(\d+)(?:-(\d+)(?::(\d+))?)?)?)?\s*$/;
const codeFrame = /^\n*(?: +[\d.]* *[│┆].*\n)*/;

function span(where: string): Pick<Diagnostic, "line" | "column" | "endLine" | "endColumn"> {
  const [, , line = "1", column = "1", third, fourth] = location.exec(where) ?? [];
  const [endLine, endColumn] = fourth ? [third, fourth] : [line, third ?? column];
  return {
    line: Number(line),
    column: Number(column),
    endLine: Number(endLine),
    endColumn: Number(endColumn),
  };
}

/** The compiler reports some spans past the end of a line or of the file. */
export function clampToSource(diagnostic: Diagnostic, source: string): Diagnostic {
  const lengths = source.split("\n").map((line) => line.replace(/\r$/, "").length);
  const clamp = (line: number, column: number): [number, number] => {
    while (line > 1 && (line > lengths.length || column < 1 || lengths[line - 1] === 0)) {
      [line, column] = [line - 1, Number.POSITIVE_INFINITY];
    }
    return [line, Math.max(1, Math.min(column, lengths[line - 1] ?? 1))];
  };
  const [line, column] = clamp(diagnostic.line, diagnostic.column);
  const [endLine, endColumn] = clamp(diagnostic.endLine, diagnostic.endColumn);
  return endLine < line || (endLine === line && endColumn < column)
    ? { ...diagnostic, line, column, endLine: line, endColumn: column }
    : { ...diagnostic, line, column, endLine, endColumn };
}

/** Splits what the compiler printed into messages, less their code frames and colours. */
export function parseDiagnostics(output: string): Diagnostic[] {
  const text = stripAnsi(output).replaceAll("\r\n", "\n");
  const matches = [...text.matchAll(heading)];
  return matches.map((match, index) => {
    const [whole, title = "", warning, asError, where = ""] = match;
    const body = text.slice(match.index + whole.length, matches[index + 1]?.index);
    return {
      severity: warning && !asError ? "warning" : "error",
      message: body
        .replace(codeFrame, "")
        .replace(/^ {1,2}/gm, "")
        .replace(/ +$/gm, "")
        .trim(),
      file: location.exec(where)?.[1] ?? "",
      ...span(where),
      warning: warning ? Number(warning) : null,
      heading: title,
    };
  });
}

/** An error that belongs to a file as a whole. */
export function fileError(file: string, message: string): Diagnostic {
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { severity: "error", message, file, ...start, warning: null, heading: "Error" };
}
