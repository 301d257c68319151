import path from "node:path";
import type { Diagnostic } from "../compiler/core/diagnostics.ts";
import type { Mode, Problem, Verdict } from "./example.ts";
import { inPage } from "./judge.ts";
import { printed } from "./observe/program.ts";
import { ownOutputs, ownPrints } from "./own-output.ts";
import type { PageResult } from "./pages.ts";

/** One entry of `check --json`. */
export interface ExampleRecord {
  file: string;
  line: number;
  lang: string;
  mode: Mode;
  status: "ok" | "failed" | "skipped";
  message: string;
  js: string;
  stdout: string;
  diagnostics: Omit<Diagnostic, "file" | "heading">[];
}

export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  const outside = relative.startsWith("..") && path.isAbsolute(file);
  return (outside ? file : relative).replaceAll(path.sep, "/");
}

export function describeProblem(file: string, { line, column, message }: Problem): string {
  return `${displayPath(file)}:${line}:${column}: ${message}`;
}

function toRecord(file: string, verdict: Verdict): ExampleRecord {
  const { example, problems } = verdict;
  return {
    file: displayPath(file),
    line: example.fence.line,
    lang: example.lang,
    mode: example.mode,
    status: example.skipped ? "skipped" : problems.length === 0 ? "ok" : "failed",
    message: problems.map((problem) => describeProblem(file, problem)).join("\n"),
    js: ownOutputs(verdict).findLast(({ name }) => name.endsWith("js"))?.text ?? "",
    stdout: printed(ownPrints(verdict).filter(({ stream }) => stream === "stdout")),
    diagnostics: verdict.diagnostics.map(({ severity, message, warning, ...span }) => {
      const { line, column } = inPage(example, span.file, span);
      const end = inPage(example, span.file, { line: span.endLine, column: span.endColumn });
      return { severity, message, line, column, endLine: end.line, endColumn: end.column, warning };
    }),
  };
}

/** A record for each example, and a failed one for each page that could not be read. */
export function toRecords(pages: PageResult[]): ExampleRecord[] {
  return pages.flatMap(({ file, verdicts, problem }): ExampleRecord[] => {
    if (!problem) return verdicts.map((verdict) => toRecord(file, verdict));
    const message = describeProblem(file, problem);
    const empty = { lang: "", js: "", stdout: "", diagnostics: [] };
    const { line } = problem;
    return [{ file: displayPath(file), line, mode: "run", status: "failed", message, ...empty }];
  });
}

export interface NoticeRecord extends Problem {
  file: string;
}

export function toNotices(pages: PageResult[]): NoticeRecord[] {
  return pages.flatMap(({ file, verdicts, notices }) =>
    [...notices, ...verdicts.flatMap((verdict) => verdict.notices)]
      .sort((a, b) => a.line - b.line)
      .map(({ line, column, message }) => ({ file: displayPath(file), line, column, message })),
  );
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export function closingCount(pages: PageResult[]): string {
  const verdicts = pages.flatMap((page) => page.verdicts);
  const failed = verdicts.filter(({ problems }) => problems.length > 0).length;
  const unread = pages.filter(({ problem }) => problem).length;
  const cached = verdicts.filter((verdict) => verdict.cached).length;
  const skipped = verdicts.filter(({ example }) => example.skipped).length;
  const notices = toNotices(pages).length;
  return (
    `${counted(verdicts.length, "example")} in ${counted(pages.length, "file")}: ` +
    `${verdicts.length - failed - skipped} ok, ${failed} failed` +
    `${skipped ? `, ${skipped} skipped` : ""} (${cached} from the cache)` +
    (notices ? `; ${counted(notices, "notice")}` : "") +
    (unread ? `; ${counted(unread, "file")} could not be read` : "")
  );
}
