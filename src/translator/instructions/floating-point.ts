// Single and double precision only: each pattern fixes the upper bit of `ftype` at 0, and `D` is
// the lower one.
import { functions, locals } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { call, choose, f32, f64, i32, i64, select } from "../wasm/code.ts";
import { extend, ones, shiftLeft, shiftRight, zeroExtend } from "./bits.ts";
import { type Encoding, encoding } from "./encoding.ts";
import { literalFlags, nzcv } from "./flags.ts";
import { half, lane, read, widthOf, write, writeVector } from "./registers.ts";

const typeOf = (D: number): typeof f64 => (D ? f64 : f32);

const fromBits = (D: number, bits: Code): Code =>
  D ? f64.fromBits(bits) : f32.fromBits(i32.wrap(bits));
const toBits = (D: number, value: Code): Code =>
  D ? f64.toBits(value) : i64.fromUnsigned(f32.toBits(value));

const bitsOf = (D: number, register: number): Code => lane(register, widthOf(D));
const readFloat = (D: number, register: number): Code => fromBits(D, half(register, 0).get);
const writeFloat = (D: number, register: number, value: Code): Code =>
  writeVector(register, toBits(D, value));

/** WebAssembly leaves a NaN's sign and payload open, so `nan` gives the bits to write for one. */
function writeResult(D: number, register: number, value: Code, nan: Code): Code {
  const { result } = locals;
  const isNan = typeOf(D).ne(fromBits(D, result.tee(toBits(D, value))), fromBits(D, result.get));
  return writeVector(register, choose("i64", isNan, nan, result.get));
}

const nanFrom = (D: number, Rn: number, Rm = Rn): Code =>
  call(functions.nanResult, i32.const(D), bitsOf(D, Rn), bitsOf(D, Rm));

/** A NaN in the other precision keeps its sign and the top of its payload, and becomes quiet. */
function convertedNan(toD: number, bits: Code): Code {
  const [sign, payload, quietNan] = toD
    ? [shiftLeft(shiftRight(bits, 31), 63), shiftLeft(zeroExtend(bits, 23), 29), ones(12) << 51n]
    : [shiftLeft(shiftRight(bits, 63), 31), shiftRight(zeroExtend(bits, 52), 29), ones(9) << 22n];
  return i64.or(i64.or(sign, payload), quietNan);
}

const signBit = (D: number): bigint => 1n << BigInt(widthOf(D) - 1);

function toInteger(D: number, value: Code, width: number, U: number): Code {
  const type = typeOf(D);
  if (width === 64) return (U ? type.toUnsigned64 : type.toSigned64)(value);
  return i64.fromUnsigned((U ? type.toUnsigned32 : type.toSigned32)(value));
}

const fromInteger = (D: number, value: Code, width: number, U: number): Code =>
  (U ? typeOf(D).fromUnsigned : typeOf(D).fromSigned)(extend(value, width, !U));

/** In the order of the `rmode` field. */
const roundings = ["nearest", "ceil", "floor", "trunc"] as const;
const round = (D: number, rmode: number, value: Code): Code =>
  typeOf(D)[roundings[rmode] ?? "trunc"](value);

function comparison(D: number, a: Code, b: Code): Code {
  const { lt, eq, gt } = typeOf(D);
  const aboveOrUnordered = select(gt(a, b), literalFlags(nzcv.c), literalFlags(nzcv.c | nzcv.v));
  const notBelow = select(eq(a, b), literalFlags(nzcv.z | nzcv.c), aboveOrUnordered);
  return select(lt(a, b), literalFlags(nzcv.n), notBelow);
}

export const floatingPoint: Encoding[] = [
  encoding("FMOV (general)", "sf:1 0011110 0 D:1 1 00 11 toFloat:1 000000 Rn:5 Rd:5", (fields) => {
    const { sf, toFloat, Rn, Rd } = fields;
    const width = widthOf(sf);
    return toFloat ? writeVector(Rd, zeroExtend(read(Rn), width)) : write(Rd, lane(Rn, width));
  }),

  encoding(
    "FMOV (general, upper half)",
    "1 0011110 10 1 01 11 toFloat:1 000000 Rn:5 Rd:5",
    ({ toFloat, Rn, Rd }) => (toFloat ? half(Rd, 1).set(read(Rn)) : write(Rd, half(Rn, 1).get)),
  ),

  encoding(
    "FMOV (immediate)",
    "00011110 0 D:1 1 sign:1 isSmall:1 exponent:2 fraction:4 100 00000 Rd:5",
    ({ D, sign, isSmall, exponent, fraction, Rd }) => {
      const size = (1 + fraction / 16) * 2 ** (exponent + (isSmall ? -3 : 1));
      return writeFloat(D, Rd, typeOf(D).const(sign ? -size : size));
    },
  ),

  encoding(
    "FMOV, FABS, FNEG, FSQRT",
    "00011110 0 D:1 1 0000 opc:2 10000 Rn:5 Rd:5",
    ({ D, opc, Rn, Rd }) => {
      const bits = bitsOf(D, Rn);
      const moved = [bits, i64.and(bits, ~signBit(D)), i64.xor(bits, signBit(D))][opc];
      if (moved) return writeVector(Rd, moved);
      return writeResult(D, Rd, typeOf(D).sqrt(readFloat(D, Rn)), nanFrom(D, Rn));
    },
  ),

  encoding("FCVT", "00011110 0 D:1 1 0001 0 toD:1 10000 Rn:5 Rd:5", ({ D, toD, Rn, Rd }) => {
    if (D === toD) return undefined;
    const converted = typeOf(toD).fromOtherFloat(readFloat(D, Rn));
    return writeResult(toD, Rd, converted, convertedNan(toD, bitsOf(D, Rn)));
  }),

  encoding(
    "FRINTN, FRINTP, FRINTM, FRINTZ",
    "00011110 0 D:1 1 0010 rmode:2 10000 Rn:5 Rd:5",
    ({ D, rmode, Rn, Rd }) => writeResult(D, Rd, round(D, rmode, readFloat(D, Rn)), nanFrom(D, Rn)),
  ),

  encoding("FRINTA", "00011110 0 D:1 1 001100 10000 Rn:5 Rd:5", ({ D, Rn, Rd }) => {
    const [{ add, copysign, trunc }, value] = [typeOf(D), readFloat(D, Rn)];
    // A whole half would round the number just below it up.
    const almostHalf = 0.5 - 2 ** (D ? -54 : -25);
    return writeResult(D, Rd, trunc(add(value, copysign(almostHalf, value))), nanFrom(D, Rn));
  }),

  encoding(
    "FCVTNS, FCVTPS, FCVTMS, FCVTZS and the unsigned ones",
    "sf:1 0011110 0 D:1 1 rmode:2 00 U:1 000000 Rn:5 Rd:5",
    ({ sf, D, rmode, U, Rn, Rd }) =>
      write(Rd, toInteger(D, round(D, rmode, readFloat(D, Rn)), widthOf(sf), U)),
  ),

  encoding(
    "FCVTZS, FCVTZU (scalar)",
    "01 U:1 11110 1 D:1 10000 11011 10 Rn:5 Rd:5",
    ({ U, D, Rn, Rd }) => writeVector(Rd, toInteger(D, readFloat(D, Rn), widthOf(D), U)),
  ),

  encoding(
    "SCVTF, UCVTF (integer)",
    "sf:1 0011110 0 D:1 1 00 01 U:1 000000 Rn:5 Rd:5",
    ({ sf, D, U, Rn, Rd }) => writeFloat(D, Rd, fromInteger(D, read(Rn), widthOf(sf), U)),
  ),

  encoding(
    "SCVTF, UCVTF (fixed-point)",
    "sf:1 0011110 0 D:1 0 00 01 U:1 scale:6 Rn:5 Rd:5",
    ({ sf, D, U, scale, Rn, Rd }) => {
      const whole = fromInteger(D, read(Rn), widthOf(sf), U);
      return writeFloat(D, Rd, typeOf(D).div(whole, 2 ** (64 - scale)));
    },
  ),

  encoding(
    "SCVTF, UCVTF (scalar)",
    "01 U:1 11110 0 D:1 10000 11101 10 Rn:5 Rd:5",
    ({ U, D, Rn, Rd }) => writeFloat(D, Rd, fromInteger(D, half(Rn, 0).get, widthOf(D), U)),
  ),

  encoding(
    "FMUL, FDIV, FADD, FSUB",
    "00011110 0 D:1 1 Rm:5 00 opc:2 10 Rn:5 Rd:5",
    ({ D, Rm, opc, Rn, Rd }) => {
      const { mul, div, add, sub } = typeOf(D);
      const value = [mul, div, add, sub][opc]?.(readFloat(D, Rn), readFloat(D, Rm));
      return value && writeResult(D, Rd, value, nanFrom(D, Rn, Rm));
    },
  ),

  encoding(
    "FMADD, FMSUB, FNMADD, FNMSUB",
    "00011111 0 D:1 o1:1 Rm:5 o0:1 Ra:5 Rn:5 Rd:5",
    ({ D, o1, Rm, o0, Ra, Rn, Rd }) => {
      const operand = (register: number, isNegated: boolean): Code =>
        i64.xor(bitsOf(D, register), isNegated ? signBit(D) : 0n);
      const operands = [operand(Ra, o1 === 1), operand(Rn, o1 !== o0), bitsOf(D, Rm)];
      return writeVector(Rd, call(functions.fusedMultiplyAdd, i32.const(D), ...operands));
    },
  ),

  encoding(
    "FCMP, FCMPE",
    "00011110 0 D:1 1 Rm:5 001000 Rn:5 signals:1 withZero:1 000",
    ({ D, Rm, Rn, withZero }, { flags }) =>
      flags.set(comparison(D, readFloat(D, Rn), withZero ? typeOf(D).const(0) : readFloat(D, Rm))),
  ),

  encoding(
    "FCCMP, FCCMPE",
    "00011110 0 D:1 1 Rm:5 cond:4 01 Rn:5 signals:1 otherwise:4",
    ({ D, Rm, cond, Rn, otherwise }, { flags }) => {
      const compared = comparison(D, readFloat(D, Rn), readFloat(D, Rm));
      return flags.set(select(flags.test(cond), compared, literalFlags(otherwise)));
    },
  ),

  encoding(
    "FCSEL",
    "00011110 0 D:1 1 Rm:5 cond:4 11 Rn:5 Rd:5",
    ({ D, Rm, cond, Rn, Rd }, { flags }) =>
      writeVector(Rd, select(flags.test(cond), lane(Rn, widthOf(D)), lane(Rm, widthOf(D)))),
  ),
];
