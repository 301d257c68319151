import type { Print, Program, Run, Snapshot } from "./program.ts";

export type RunJob = Pick<Program, "page" | "steps"> & {
  entries: string[];
  /** The program's own folder, whose files are all in the cache's key. */
  ownDir: string;
};

/** What the runner tells its parent, one to a line of standard output. */
export type RunEvent =
  | Print
  | Snapshot
  | Pick<Run, "thrown" | "unfinished" | "appIsPlain">
  | { ended: true }
  // The page's last timers start to run, or turn out to have no end.
  | { timers: "late" | "endless" }
  // Null when what the program used cannot be listed.
  | { used: string[] | null };

export const eventPrefix = "\x1e\x1f";
