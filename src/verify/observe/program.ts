import type { Compilation } from "../../compiler/core/compile.ts";
import type { SourceFile } from "../../compiler/core/host.ts";
import type { Span } from "../../compiler/parse-tree.ts";

/** Something done to a rendered page, or expected of it. */
export interface Step {
  action: "click" | "type" | "submit" | "wait" | "shows" | "hides" | "markup";
  argument: string;
}

/** A piece of source that a copy of the program can put code around. Its kind says how. */
export interface Site extends Span {
  kind: "printer" | "expression" | "statement" | "declaration";
}

export interface ClaimedLine {
  file: string;
  /** The code whose output is the line's. Null when nothing that can be traced ends there. */
  sites: Site[] | null;
  /** An expression whose value the claim's text may give instead. */
  value?: Span & { text: string; mayThrow: boolean };
}

/** A top-level expression that may throw, if the comment beside it says so. */
export interface Remarked {
  file: string;
  site: Site;
  comment: string;
}

/** All that decides an observation, and so its key in the cache. */
export interface Program {
  files: SourceFile[];
  /** `parse` is for JavaScript and JSON that a person wrote. */
  goal: "parse" | "compile" | "run";
  /** The file to run. Without it, each file that no other imports is run. */
  entry?: string;
  /** `render` also mounts the `app` that the program exports. */
  page?: "dom" | "render";
  steps: Step[];
  /** The lines whose own output is wanted. */
  claimed: ClaimedLine[];
  /** In a lone file, the top-level statements that are one call of the console. */
  prints?: Span[];
  remarked?: Remarked[];
  /** More flags for ReScript's compiler. */
  flags?: string[];
  /** What compiling these very files gave, when the caller has it. For ReScript only. */
  compiled?: Compilation;
}

export interface Print {
  stream: "stdout" | "stderr";
  text: string;
  /** Set when this is a complaint that the program survives, but that shows it to be wrong. */
  fault?: "assertion" | "react";
}

/** The page at one moment. */
export interface Snapshot {
  markup: string;
  text: string;
}

export interface Run {
  prints: Print[];
  /** The uncaught exception, as Node prints it. */
  thrown?: string;
  /** Why the program did not reach its end, when no exception is the reason. */
  unfinished?: string;
  /** The page at first, and then after each step. */
  snapshots: Snapshot[];
  /** The `app` was no object that React made, though it may be text, a list or nothing. */
  appIsPlain?: boolean;
}

export interface ClaimedValue {
  /** As Node shows it. */
  shown: string;
  isClaimed: boolean;
}

/** What happened to a program, with no opinion on whether it should have. */
export interface Observation extends Compilation {
  /** Why the compiler was stopped. */
  stopped?: string;
  run?: Run;
  /** For each claimed line, which of the run's prints it made; null when that cannot be told. */
  claimed?: (number[] | null)[];
  /** For each claimed line that did not print its claim, its value, if it was asked for. */
  values?: (ClaimedValue | null)[];
  /** The run went on past exceptions that comments foretold. */
  foretold?: boolean;
}

export const printed = (prints: Print[]): string => prints.map(({ text }) => text).join("");

export const printedAt = ({ prints }: Run, indexes: number[]): string =>
  printed(indexes.flatMap((index) => prints[index] ?? []));

/** Node breaks a long value over lines; a claim may keep it on one. */
const onOneLine = (text: string): string => text.trimEnd().replace(/ *\n\s*/g, " ");

export const fitsClaim = (output: string, claim: string): boolean =>
  output !== "" && onOneLine(output) === onOneLine(claim);
