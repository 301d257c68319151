// Where the processor's state lives in a translated module, and what the module calls.
import { types } from "./wasm/binary.ts";
import { local } from "./wasm/code.ts";

/** Every register is a 64-bit global. A vector register is two, the low half first. */
export const globals = { general: 0, stackPointer: 31, threadPointer: 32, vectors: 33, count: 97 };

/** Of every translated function. The first two are its parameters. */
export const locals = {
  /** Which of the function's entries to begin at. */
  entry: local(0),
  /** How many more calls may nest before all of them are unwound. */
  depth: local(1),
  /** The function's own address. An offset from it compresses far better than a constant. */
  base: local(2),
  next: local(3),
  address: local(4),
  flagKind: local(5),
  flagLeft: local(6),
  flagRight: local(7),
  result: local(8),
};
export const localDeclarations = [
  [4, types.i32],
  [3, types.i64],
];

/** Indexes of the module's functions. The first two are imported. */
export const functions = {
  systemCall: 0,
  fault: 1,
  dispatch: 2,
  run: 3,
  flags: 4,
  multiplyHigh: 5,
  swapGroups: 6,
  firstTranslated: 7,
};

/** What a loader needs to know. It is JSON in the custom section `layout`. */
export interface Layout {
  entry: number;
  codeStart: number;
  writableStart: number;
  /** The first address after the program's own data. */
  end: number;
  programHeaders: { address: number; size: number; count: number };
}

export const instructionBytes = 4;

/**
 * The code is not loaded. The word at each entry's address holds the number of its function,
 * counted from 1, above this many bits for the number of the entry. Other words are zero.
 */
export const entryBits = 16;
