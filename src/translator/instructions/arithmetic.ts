import { flagState, functions } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { call, choose, i64 } from "../wasm/code.ts";
import {
  extend,
  extendByOption,
  negate,
  not,
  shiftByType,
  shiftLeft,
  shiftRight,
  shiftSigned,
  zeroExtend,
} from "./bits.ts";
import { type Encoding, encoding, type Site, shape } from "./encoding.ts";
import { carrySet } from "./flags.ts";
import { read, readOrSp, widthOf, write, writeOrSp, zeroRegister } from "./registers.ts";

interface AddFields {
  sf: number;
  op: number;
  S: number;
  Rd: number;
}

/** `op` subtracts, and `S` sets the flags. */
function addOrSubtract(
  { sf, op, S, Rd }: AddFields,
  { flags }: Site,
  [left, right]: [Code, Code],
  writeResult: typeof write,
): Code {
  const [width, operation] = [widthOf(sf), op ? i64.sub : i64.add];
  if (!S) return writeResult(Rd, operation(left, right), width);
  const result = shiftRight(operation(flagState.flagLeft.get, flagState.flagRight.get), 64 - width);
  return [
    flags.setByArithmetic(op === 1, left, right, width),
    Rd === zeroRegister ? [] : write(Rd, result),
  ];
}

/** The body of `functions.multiplyHigh`: the upper half of an unsigned 128-bit product. */
export function multiplyHigh(a: Code, b: Code): Code {
  const low = (value: Code): Code => zeroExtend(value, 32);
  const high = (value: Code): Code => shiftRight(value, 32);
  const middle = i64.add(i64.mul(high(a), low(b)), high(i64.mul(low(a), low(b))));
  const carried = high(i64.add(i64.mul(low(a), high(b)), low(middle)));
  return i64.add(i64.add(i64.mul(high(a), high(b)), high(middle)), carried);
}

const accumulate = (subtracts: number, Ra: number, product: Code): Code =>
  (subtracts ? i64.sub : i64.add)(read(Ra), product);

export const addExtended = shape("sf:1 op:1 S:1 01011001 Rm:5 option:3 imm3:3 Rn:5 Rd:5");

export const arithmetic: Encoding[] = [
  encoding(
    "ADD, SUB (immediate)",
    "sf:1 op:1 S:1 100010 sh:1 imm12:12 Rn:5 Rd:5",
    (fields, site) => {
      const right = i64.const(fields.imm12 << (12 * fields.sh));
      return addOrSubtract(fields, site, [readOrSp(fields.Rn), right], writeOrSp);
    },
  ),

  encoding(
    "ADD, SUB (shifted register)",
    "sf:1 op:1 S:1 01011 shift:2 0 Rm:5 imm6:6 Rn:5 Rd:5",
    (fields, site) => {
      const right = shiftByType(read(fields.Rm), fields.shift, fields.imm6, widthOf(fields.sf));
      return addOrSubtract(fields, site, [read(fields.Rn), right], write);
    },
  ),

  encoding("ADD, SUB (extended register)", addExtended, (fields, site) => {
    const right = shiftLeft(extendByOption(read(fields.Rm), fields.option), fields.imm3);
    return addOrSubtract(fields, site, [readOrSp(fields.Rn), right], writeOrSp);
  }),

  encoding(
    "ADC, SBC",
    "sf:1 op:1 0 11010000 Rm:5 000000 Rn:5 Rd:5",
    ({ sf, op, Rm, Rn, Rd }, { flags }) => {
      const sum = i64.add(read(Rn), op ? not(read(Rm)) : read(Rm));
      return write(Rd, i64.add(sum, i64.fromUnsigned(flags.test(carrySet))), widthOf(sf));
    },
  ),

  encoding(
    "MADD, MSUB",
    "sf:1 00 11011 000 Rm:5 o0:1 Ra:5 Rn:5 Rd:5",
    ({ sf, Rm, o0, Ra, Rn, Rd }) =>
      write(Rd, accumulate(o0, Ra, i64.mul(read(Rn), read(Rm))), widthOf(sf)),
  ),

  encoding(
    "SMADDL, SMSUBL, UMADDL, UMSUBL",
    "1 00 11011 U:1 01 Rm:5 o0:1 Ra:5 Rn:5 Rd:5",
    ({ U, Rm, o0, Ra, Rn, Rd }) => {
      const product = i64.mul(extend(read(Rn), 32, !U), extend(read(Rm), 32, !U));
      return write(Rd, accumulate(o0, Ra, product));
    },
  ),

  encoding("SMULH, UMULH", "1 00 11011 U:1 10 Rm:5 0 11111 Rn:5 Rd:5", ({ U, Rm, Rn, Rd }) => {
    const high = call(functions.multiplyHigh, read(Rn), read(Rm));
    // Read as unsigned, a negative factor is too large by 2^64.
    const excess = (a: number, b: number): Code => i64.and(shiftSigned(read(a), 63), read(b));
    return write(Rd, U ? high : i64.sub(high, i64.add(excess(Rn, Rm), excess(Rm, Rn))));
  }),

  encoding("UDIV, SDIV", "sf:1 0011010110 Rm:5 00001 o1:1 Rn:5 Rd:5", ({ sf, Rm, o1, Rn, Rd }) => {
    const [width, isSigned] = [widthOf(sf), o1 === 1];
    const [a, b] = [extend(read(Rn), width, isSigned), extend(read(Rm), width, isSigned)];
    // WebAssembly traps on a zero divisor, and on the least integer divided by -1.
    const quotient = isSigned
      ? choose("i64", i64.eq(b, -1), negate(a), i64.divS(a, b))
      : i64.divU(a, b);
    return write(Rd, choose("i64", i64.eqz(b), i64.const(0), quotient), width);
  }),
];
