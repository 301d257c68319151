// Bit operations on i64 expressions.
import { functions } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { call, i32, i64 } from "../wasm/code.ts";

export const ones = (count: number): bigint => (1n << BigInt(count)) - 1n;

/** A constant of some width, repeated to fill 64 bits. */
export const replicate = (value: bigint, width: number): bigint => value * (ones(64) / ones(width));

export const not = (value: Code): Code => i64.xor(value, -1);
export const negate = (value: Code): Code => i64.sub(0, value);
export const shiftLeft = (value: Code, by: number): Code => (by ? i64.shl(value, by) : value);
export const shiftRight = (value: Code, by: number): Code => (by ? i64.shrU(value, by) : value);
export const shiftSigned = (value: Code, by: number): Code => (by ? i64.shrS(value, by) : value);

export function zeroExtend(value: Code, width: number): Code {
  if (width === 64) return value;
  return width === 32 ? i64.fromUnsigned(i32.wrap(value)) : i64.and(value, ones(width));
}

export function signExtend(value: Code, width: number): Code {
  const direct = { 8: i64.extend8, 16: i64.extend16, 32: i64.extend32 }[width];
  return direct?.(value) ?? shiftSigned(shiftLeft(value, 64 - width), 64 - width);
}

export const extend = (value: Code, width: number, isSigned: boolean): Code =>
  isSigned ? signExtend(value, width) : zeroExtend(value, width);

/** The `option` field: UXTB, UXTH, UXTW and UXTX, then the same four signed. */
export const extendByOption = (value: Code, option: number): Code =>
  extend(value, 8 << (option % 4), option >= 4);

const shiftTypes = { lsl: 0, lsr: 1, asr: 2 };

/** The `shift` field: LSL, LSR, ASR or ROR. Bits of the result above the width mean nothing. */
export function shiftByType(value: Code, type: number, amount: Code | number, width: number): Code {
  if (amount === 0) return value;
  if (type === shiftTypes.lsl) return i64.shl(value, amount);
  if (type === shiftTypes.lsr) return i64.shrU(zeroExtend(value, width), amount);
  if (type === shiftTypes.asr) return i64.shrS(signExtend(value, width), amount);
  if (width === 64) return i64.rotr(value, amount);
  const narrow = typeof amount === "number" ? amount : i32.wrap(amount);
  return i64.fromUnsigned(i32.rotr(i32.wrap(value), narrow));
}

/** Reverses the order of the groups of `group` bits within each `container` bits. */
export function reverse(value: Code, group: number, container: number): Code {
  if (group >= container) return value;
  const lowGroups = i64.const(replicate(ones(group), 2 * group));
  return reverse(
    call(functions.swapGroups, value, i64.const(group), lowGroups),
    2 * group,
    container,
  );
}

/** The body of `functions.swapGroups`. */
export const swapGroups = (value: Code, group: Code, lowGroups: Code): Code =>
  i64.or(i64.and(i64.shrU(value, group), lowGroups), i64.shl(i64.and(value, lowGroups), group));
