import type { CoreTool } from "../../compiler/core/host.ts";
import type { Operation } from "../../compiler/core/protocol.ts";

/** The worker is given one task at a time. */
export type Task =
  | { kind: "install"; tool: CoreTool; packed: Uint8Array }
  | { kind: "ask"; operation: Operation; request: unknown };

export type TaskResult =
  | { kind: "done"; reply?: unknown }
  /** The text is a sentence for the reader. */
  | { kind: "refused"; text: string }
  | { kind: "damaged" }
  | { kind: "no WebAssembly" };

/** The compiler could not be reached or fetched. Trying again may help. */
export class Unavailable extends Error {}

export class NoWebAssembly extends Error {}
