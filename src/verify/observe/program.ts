import type { Compilation } from "../../compiler/core/compile.ts";
import type { SourceFile } from "../../compiler/core/host.ts";

/** Something done to a rendered page, or expected of it. */
export interface Step {
  action: "click" | "type" | "submit" | "wait" | "shows" | "hides" | "markup";
  argument: string;
}

export interface ClaimedLine {
  file: string;
  line: number;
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
}

export interface Print {
  stream: "stdout" | "stderr";
  text: string;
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
}

/** What happened to a program, with no opinion on whether it should have. */
export interface Observation extends Compilation {
  /** Why the compiler was stopped. */
  stopped?: string;
  run?: Run;
  /** What each claimed line printed; null when that cannot be told. */
  claimed?: (string | null)[];
}

export const printed = (prints: Print[]): string => prints.map(({ text }) => text).join("");
