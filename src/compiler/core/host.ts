// All that this folder needs of the machine. It imports nothing of Node, so a browser runs it too.
import type { Limits } from "./limits.ts";

export interface SourceFile {
  name: string;
  text: string;
}

export type CoreTool = "bsc" | "rescript-editor-analysis";

export interface Finished {
  /** Null when a signal ended the process. */
  code: number | null;
  stdout: string;
  stderr: string;
}

/** What a project is compiled against, and into. */
export interface Target {
  packageName: string;
  runtimeDir: string;
  /** Folders of compiled interfaces. */
  includes: string[];
  /** Flags for both of the compiler's phases. */
  flags: string[];
  module: "esmodule" | "commonjs";
}

/** A throwaway ReScript project. Paths are relative to its folder, with forward slashes. */
export interface Project {
  files: SourceFile[];
  target: Target;
  absolute(path: string): string;
  /** Undefined when there is no such file. */
  read(path: string): Uint8Array | undefined;
  /** Rejects with a `LimitError` when the tool has to be stopped. */
  run(tool: CoreTool, args: string[], cwd: string, limits?: Limits): Promise<Finished>;
  /** Rewrites the host's own paths as a reader's project would have them. */
  withoutPaths(text: string): string;
}

/** Lays the files out as a new project, which lasts until `use` ends. */
export type Host = <T>(files: SourceFile[], use: (project: Project) => Promise<T>) => Promise<T>;
