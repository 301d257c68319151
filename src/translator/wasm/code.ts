// WebAssembly's instructions, written as expressions: operands first, then the opcode.
// The numbers are from https://webassembly.github.io/spec/core/binary/instructions.html
import { type Code, signed, types, unsigned } from "./binary.ts";

/** A number stands for a constant of the operation's type. */
export type Operand = Code | number | bigint;
type Operation = (...operands: Operand[]) => Code;

const op = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  i32Load: 0x28,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  prefix: 0xfc,
  memoryFill: 11,
} as const;

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}`
  ? First | Words<Rest>
  : Text;

/** Operations with consecutive opcodes, from `first` on. */
function run<Names extends string>(
  constant: (value: number | bigint) => Code,
  first: number,
  names: Names,
  prefix: Code = [],
): Record<Words<Names>, Operation> {
  const entries = names
    .split(" ")
    .map((name, index): [string, Operation] => [
      name,
      (...operands) => [
        operands.map((operand) => (Array.isArray(operand) ? operand : constant(operand))),
        prefix,
        first + index,
      ],
    ]);
  return Object.fromEntries(entries) as Record<Words<Names>, Operation>;
}

const const32 = (value: number | bigint): Code => [
  op.i32Const,
  signed(BigInt.asIntN(32, BigInt(value))),
];
const const64 = (value: number | bigint): Code => [
  op.i64Const,
  signed(BigInt.asIntN(64, BigInt(value))),
];
const single = (value: number | bigint): Code => [
  op.f32Const,
  [...new Uint8Array(Float32Array.of(Number(value)).buffer)],
];
const double = (value: number | bigint): Code => [
  op.f64Const,
  [...new Uint8Array(Float64Array.of(Number(value)).buffer)],
];

const comparisons = "eqz eq ne ltS ltU gtS gtU leS leU geS geU";
const arithmetic =
  "clz ctz popcnt add sub mul divS divU remS remU and or xor shl shrS shrU rotl rotr";
const floatComparisons = "eq ne lt gt le ge";
const floatArithmetic = "abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign";

export const i32 = {
  const: const32,
  ...run(const32, 0x45, comparisons),
  ...run(const32, 0x67, arithmetic),
  ...run(const32, 0xa7, "wrap"),
  /** The operand is an address that is a multiple of four. */
  load: (address: Code): Code => [address, op.i32Load, 2, 0],
};

export const i64 = {
  const: const64,
  ...run(const64, 0x50, comparisons),
  ...run(const64, 0x79, arithmetic),
  ...run(const64, 0xac, "fromSigned fromUnsigned"),
  ...run(const64, 0xc2, "extend8 extend16 extend32"),
};

/** Conversions to an integer saturate, as AArch64's do. */
export const f32 = {
  const: single,
  ...run(single, 0x5b, floatComparisons),
  ...run(single, 0x8b, floatArithmetic),
  ...run(single, 0xb4, "fromSigned fromUnsigned fromOtherFloat"),
  ...run(single, 0xbc, "toBits"),
  ...run(single, 0xbe, "fromBits"),
  ...run(single, 0, "toSigned32 toUnsigned32", [op.prefix]),
  ...run(single, 4, "toSigned64 toUnsigned64", [op.prefix]),
};

export const f64: typeof f32 = {
  const: double,
  ...run(double, 0x61, floatComparisons),
  ...run(double, 0x99, floatArithmetic),
  ...run(double, 0xb9, "fromSigned fromUnsigned fromOtherFloat"),
  ...run(double, 0xbd, "toBits"),
  ...run(double, 0xbf, "fromBits"),
  ...run(double, 2, "toSigned32 toUnsigned32", [op.prefix]),
  ...run(double, 6, "toSigned64 toUnsigned64", [op.prefix]),
};

export interface Variable {
  get: Code;
  set(value: Code): Code;
}

export const local = (index: number): Variable & { tee(value: Code): Code } => ({
  get: [op.localGet, index],
  set: (value) => [value, op.localSet, index],
  tee: (value) => [value, op.localTee, index],
});

export const global = (index: number): Variable => ({
  get: [op.globalGet, unsigned(index)],
  set: (value) => [value, op.globalSet, unsigned(index)],
});

/** By the number of bytes, to and from an i64. */
const accesses: Record<number, { signed: number; unsigned: number; store: number }> = {
  1: { signed: 0x30, unsigned: 0x31, store: 0x3c },
  2: { signed: 0x32, unsigned: 0x33, store: 0x3d },
  4: { signed: 0x34, unsigned: 0x35, store: 0x3e },
  8: { signed: 0x29, unsigned: 0x29, store: 0x37 },
};
const anyAlignment = 0;

function access(bytes: number, kind: "signed" | "unsigned" | "store", offset: number): Code {
  const opcode = accesses[bytes]?.[kind];
  if (opcode === undefined) throw new Error(`Expected 1, 2, 4 or 8 bytes, but found ${bytes}.`);
  return [opcode, anyAlignment, unsigned(Math.max(offset, 0))];
}

/** An instruction's own offset cannot be negative. */
const below = (address: Code, offset: number): Code =>
  offset < 0 ? i32.add(address, offset) : address;

export const load = (bytes: number, address: Code, offset: number, isSigned = false): Code => [
  below(address, offset),
  access(bytes, isSigned ? "signed" : "unsigned", offset),
];
export const store = (bytes: number, address: Code, offset: number, value: Code): Code => [
  below(address, offset),
  value,
  access(bytes, "store", offset),
];
export const fillMemory = (address: Code, byte: number, length: number): Code => [
  [address, const32(byte), const32(length)],
  [op.prefix, op.memoryFill, 0],
];

export const unreachable: Code = [op.unreachable];
export const beginBlock: Code = [op.block, types.none];
export const beginLoop: Code = [op.loop, types.none];
export const end: Code = [op.end];
export const drop = (value: Code = []): Code => [value, op.drop];
export const returnValue = (value: Code): Code => [value, op.return];

/** `depth` counts the blocks to leave, from 0 for the innermost. */
export const branch = (depth: number): Code => [op.br, unsigned(depth)];
export const branchIf = (test: Code, depth: number): Code => [test, op.brIf, unsigned(depth)];
/** The last depth also serves an index that is out of range. */
export const branchTable = (index: Code, depths: number[]): Code => [
  [index, op.brTable, unsigned(depths.length - 1)],
  depths.map(unsigned),
];

export const call = (index: number, ...args: Code[]): Code => [args, op.call, unsigned(index)];
export const callIndirect = (type: number, slot: Code, ...args: Code[]): Code => [
  [args, slot],
  [op.callIndirect, type, 0],
];

export const when = (test: Code, ...body: Code[]): Code => [test, op.if, types.none, body, end];
/** Evaluates both values. */
export const select = (test: Code, yes: Code, no: Code): Code => [yes, no, test, op.select];
/** Evaluates only the value that it gives. */
export const choose = (type: "i32" | "i64", test: Code, yes: Code, no: Code): Code => [
  [test, op.if, types[type]],
  [yes, op.else, no, end],
];
