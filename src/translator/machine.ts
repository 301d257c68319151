// Where the processor's state lives in a translated module, and what the module calls.
import { types } from "./wasm/binary.ts";
import { global, local } from "./wasm/code.ts";

/** Every register is a 64-bit global. A vector register is two, the low half first. */
export const globals = {
  general: 0,
  stackPointer: 31,
  threadPointer: 32,
  vectors: 33,
  flagLeft: 97,
  flagRight: 98,
  /** The only one of 32 bits. */
  flagKind: 99,
  count: 100,
};

/** What the flags are computed from. Globals, so that they outlast a jump and a snapshot. */
export const flagState = {
  flagKind: global(globals.flagKind),
  flagLeft: global(globals.flagLeft),
  flagRight: global(globals.flagRight),
};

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
  result: local(5),
};
export const localDeclarations = [
  [3, types.i32],
  [1, types.i64],
];

/** Indexes of the module's functions. The first four are imported. */
export const functions = {
  systemCall: 0,
  fault: 1,
  nanResult: 2,
  fusedMultiplyAdd: 3,
  dispatch: 4,
  run: 5,
  flags: 6,
  multiplyHigh: 7,
  swapGroups: 8,
  firstTranslated: 9,
};

/** What a loader needs to know. It is JSON in the custom section `layout`. */
export interface Layout {
  entry: number;
  /** The program's lowest address. */
  start: number;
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
