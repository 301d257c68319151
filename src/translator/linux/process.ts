import type { Files } from "./files.ts";
import type { Heap } from "./heap.ts";
import type { Memory } from "./memory.ts";

export interface OpenFile {
  /** The standard streams have none. */
  path?: string;
  /** What lies beyond `size` is room to grow. */
  bytes: Uint8Array;
  size: number;
  position: number;
  isWritable: boolean;
  /** For a folder, what it held when it was opened. */
  names?: string[];
}

/** What the kernel knows of a running program. */
export interface Process {
  memory: Memory;
  heap: Heap;
  files: Files;
  folder: string;
  /** By descriptor. */
  open: (OpenFile | undefined)[];
  /** The highest address that the program may use. */
  memoryEnd: number;
  /** How much more it may print. */
  outputLeft: number;
}

/** Takes the call's arguments, and gives its result or an error's negated number. */
export type SystemCall = (process: Process, ...args: number[]) => number;

/** From errno(3), negated as the kernel returns them. */
export const errors = {
  noEntry: -2,
  badDescriptor: -9,
  noMemory: -12,
  badAddress: -14,
  exists: -17,
  isFolder: -21,
  invalid: -22,
  notTerminal: -25,
  outOfRange: -34,
  notImplemented: -38,
};

/** Thrown through the program's own frames to end it. */
export class Exit {
  readonly reason: number | "signal" | "output limit";

  constructor(reason: Exit["reason"]) {
    this.reason = reason;
  }
}
