import { globals } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { drop, global, i64, type Variable } from "../wasm/code.ts";
import { shiftLeft, shiftRight, zeroExtend } from "./bits.ts";

/** Register 31 is zero for most instructions, and the stack pointer for some. */
export const zeroRegister = 31;
export const linkRegister = 30;

/** The `sf` field chooses between the X registers and their low halves, the W registers. */
export const widthOf = (sf: number): number => (sf ? 64 : 32);

export const readOrSp = (number: number): Code => global(globals.general + number).get;
export const read = (number: number): Code =>
  number === zeroRegister ? i64.const(0) : readOrSp(number);

/** Writing a W register clears the upper half. */
export const writeOrSp = (number: number, value: Code, width = 64): Code =>
  global(globals.general + number).set(zeroExtend(value, width));
export const write = (number: number, value: Code, width = 64): Code =>
  number === zeroRegister ? drop(value) : writeOrSp(number, value, width);

export const half = (vector: number, index: number): Variable =>
  global(globals.vectors + 2 * vector + index);

/** Both values are computed before either half changes, so they may read the register. */
export const writeVector = (vector: number, low: Code, high: Code = i64.const(0)): Code =>
  half(vector, 0).set([low, half(vector, 1).set(high)]);

/** One lane of a vector register, zero-extended. A scalar is lane 0. */
export function lane(vector: number, width: number, index = 0): Code {
  const bit = width * index;
  return zeroExtend(shiftRight(half(vector, Math.floor(bit / 64)).get, bit % 64), width);
}

/** Fills the low half lane by lane, and the high half too or else with zeros. */
export function writeLanes(
  vector: number,
  isFull: boolean,
  width: number,
  valueAt: (index: number) => Code,
): Code {
  const count = 64 / width;
  const pack = (first: number): Code =>
    Array.from({ length: count }, (_, index) =>
      shiftLeft(zeroExtend(valueAt(first + index), width), index * width),
    ).reduce((packed, value) => i64.or(packed, value));
  return writeVector(vector, pack(0), isFull ? pack(count) : undefined);
}
