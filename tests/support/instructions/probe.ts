// A program that sets every register, runs one instruction, and saves the registers and its memory.
// qemu and the translator run the same file, so their results can be compared.
import { Files } from "../../../src/translator/linux/files.ts";
import { dataAddress, executable, load, words } from "../aarch64.ts";
import { type Random, seeded, someFloat, someInteger } from "./random.ts";

/** Offsets in the program's data. The largest offset that a load can hold fits in the rest. */
const at = { general: 0, sp: 248, tpidr: 256, path: 264, flags: 272, vectors: 304, name: 816 };
const [memoryFrom, pointedAt, dataBytes] = [1024, 4096, 73_728];
export const resultName = "result";

const field = (word: number, lowest: number, width = 5): number =>
  (word >>> lowest) & (2 ** width - 1);
const has = (word: number, mask: number, value: number): boolean => (word & mask) >>> 0 === value;

const access = (opcode: number, size: number) => (Rt: number, Rn: number, offset: number) =>
  opcode | ((offset / size) << 10) | (Rn << 5) | Rt;
const [ldr, str] = [access(0xf940_0000, 8), access(0xf900_0000, 8)];
const [ldrQ, strQ] = [access(0x3dc0_0000, 16), access(0x3d80_0000, 16)];
const movData = (Rd: number): number => 0xd2a0_0000 | ((dataAddress >> 16) << 5) | Rd;
const movSmall = (Rd: number, value: number): number => 0xd280_0000 | (value << 5) | Rd;
const jump = (instructions: number): number => 0x1400_0000 | instructions;
const addressOf = (Rd: number, instructions: number): number =>
  0x1000_0000 | ((instructions & 0x7_ffff) << 5) | Rd;
const [movToSp, movFromSp] = [0x9100_001f, 0x9100_03e0];
const [msrTpidr, mrsTpidr] = [0xd51b_d040, 0xd53b_d040];
/** CSET with MI, EQ, CS and VS. */
const readFlags = [0x9a9f_57e0, 0x9a9f_17e0, 0x9a9f_37e0, 0x9a9f_77e0];

/** Where a branch may lead, counted in instructions from itself. */
export const branchTargets = [-4, 3];

export const isMemoryAccess = (word: number): boolean => has(word, 0x0a00_0000, 0x0800_0000);
const isStoreExclusive = (word: number): boolean => has(word, 0x3fe0_0000, 0x0800_0000);
const isRegisterOffset = (word: number): boolean => has(word, 0x3b20_0c00, 0x3820_0800);
const isRegisterBranch = (word: number): boolean => has(word, 0xfe00_0000, 0xd600_0000);
const isMultiplyAdd = (word: number): boolean => has(word, 0xff00_0000, 0x1f00_0000);
const isZeroBlock = (word: number): boolean => has(word, 0xffff_ffe0, 0xd50b_7420);
const isSystemCall = (word: number): boolean => has(word, 0xffe0_001f, 0xd400_0001);

/** The negated product, rounded: adding it leaves only what a second rounding would lose. */
function cancelling(a: Buffer, b: Buffer, isDouble: boolean, sign: number): Buffer {
  const product = isDouble
    ? Float64Array.of(sign * a.readDoubleLE() * b.readDoubleLE())
    : Float32Array.of(sign * a.readFloatLE() * b.readFloatLE());
  return Number.isNaN(product[0]) ? a : Buffer.from(product.buffer);
}

function inputs(word: number, random: Random): Buffer {
  const data = Buffer.alloc(dataBytes);
  random.bytes(dataBytes - memoryFrom).copy(data, memoryFrom);
  data.write(resultName, at.name);
  const [Rt, Rn, Ra, Rm] = [field(word, 0), field(word, 5), field(word, 10), field(word, 16)];
  const set = (register: number, value: bigint | number): number =>
    data.writeBigUInt64LE(BigInt.asUintN(64, BigInt(value)), at.general + 8 * register);
  const vector = (register: number): Buffer =>
    data.subarray(at.vectors + 16 * register).subarray(0, 16);

  random.bytes(at.path).copy(data);
  random.bytes(32 * 16).copy(data, at.vectors);
  const isDouble = field(word, 22, 1) === 1;
  const isScalarFloat = has(word, 0x1e00_0000, 0x1e00_0000);
  for (const register of [Rt, Rn, Ra, Rm]) {
    set(register, someInteger(random));
    for (const offset of [0, 8]) {
      const isFloat = random.below(8) < (isScalarFloat ? 7 : 2);
      const value = isFloat ? someFloat(random, isDouble) : someInteger(random);
      if (isFloat && !isDouble) vector(register).writeUInt32LE(Number(value), offset);
      else vector(register).writeBigUInt64LE(value, offset);
    }
  }
  if (isMultiplyAdd(word) && random.below(3) === 0) {
    const sign = field(word, 15, 1) ? 1 : -1;
    cancelling(vector(Rn), vector(Rm), isDouble, sign).copy(vector(Ra));
  }
  const pointer = dataAddress + pointedAt;
  set(31, pointer);
  if (isRegisterOffset(word) && Rm < 31) {
    const isSigned = field(word, 13, 3) > 2;
    set(Rm, random.below(128) - (isSigned ? 64 : 0));
  }
  if (isMemoryAccess(word)) set(Rn, pointer);
  if (isZeroBlock(word) && Rt < 31) set(Rt, pointer + random.below(256));
  // No such descriptor is open, so `close` fails in the same way everywhere.
  if (isSystemCall(word)) {
    set(8, 57);
    set(0, 99);
  }
  return data;
}

/** Flags from each kind of instruction that sets them, as the translator keeps each differently. */
function setFlags(word: number, { below, pick }: Random): number[] {
  const operands = (field(word, 16) << 16) | (field(word, 5) << 5) | (below(2) << 31);
  const [cmp, cmn, tst] = [0x6b00_001f, 0x2b00_001f, 0x6a00_001f].map((each) => each | operands);
  const literal = [...words("eb1f03ff cmp xzr, xzr"), 0xfa5f_13e0 | below(16)];
  return pick([[cmp], [cmp], [cmn], [tst], literal] as number[][]);
}

/** The instruction that must come right before this one, if it needs any. */
function setUp(word: number, { pick }: Random): number[] {
  const Rn = field(word, 5);
  if (isRegisterBranch(word)) return [addressOf(Rn, pick(branchTargets) + 1)];
  const loadExclusive = (word & 0xc000_03e0) | 0x085f_7c1f;
  return isStoreExclusive(word) ? [loadExclusive] : [];
}

export interface Probe {
  file: Buffer;
  /** What the instruction changed, given what the program saved. */
  describe(saved: Buffer): string;
}

function describeChanges(before: Buffer, after: Buffer): string {
  const changes: string[] = [];
  const note = (name: string, offset: number, size: number): void => {
    const value = after.subarray(offset, offset + size);
    if (value.equals(before.subarray(offset, offset + size))) return;
    changes.push(
      `${name}=${Buffer.from(value)
        .reverse()
        .toString("hex")
        .replace(/^0+(?=.)/, "")}`,
    );
  };
  for (let n = 0; n < 31; n++) note(`x${n}`, at.general + 8 * n, 8);
  for (let n = 0; n < 32; n++) note(`v${n}`, at.vectors + 16 * n, 16);
  for (const name of ["sp", "tpidr", "path"] as const) note(name, at[name], 8);
  if (!before.subarray(memoryFrom).equals(after.subarray(memoryFrom))) {
    for (let n = memoryFrom; n < dataBytes; n += 8) note(`[${n - pointedAt}]`, n, 8);
  }
  const flags = [0, 1, 2, 3].map((n) => after[at.flags + 8 * n]).join("");
  return [...changes, `nzcv=${flags}`].join(" ");
}

/** `name` is the instruction's word in hexadecimal, and then a number that varies its inputs. */
export function probeOf(name: string): Probe {
  const [word = 0] = words(name);
  const random = seeded(name);
  const data = inputs(word, random);
  const named = [0, 5, 10, 16].map((lowest) => field(word, lowest));
  const [base = 0, spare = 0] = [9, 10, 11, 12, 13, 14].filter((n) => !named.includes(n));
  data.writeBigUInt64LE(BigInt(dataAddress), at.general + 8 * base);
  data.writeBigUInt64LE(0n, at.general + 8 * spare);

  const upTo = (count: number): number[] => Array.from({ length: count }, (_, n) => n);
  const generals = upTo(31).filter((n) => n !== spare);
  const flagSetting = setFlags(word, random);
  const needed = setUp(word, random);
  // Right after a comparison, a condition is translated in another way than after a jump.
  const before = needed.length === 0 && random.below(2) ? flagSetting : needed;
  const nops = words("d503201f nop; d503201f nop").slice(before.length);
  const code = [
    movData(base),
    [ldr(spare, base, at.sp), movToSp | (spare << 5), ldr(spare, base, at.tpidr), msrTpidr | spare],
    upTo(32).map((n) => ldrQ(n, base, at.vectors + 16 * n)),
    generals.map((n) => ldr(n, base, at.general + 8 * n)),
    flagSetting,
    // `path` is 1 after a branch backwards, 2 after one forwards, and otherwise 0.
    [jump(3), movSmall(spare, 1), jump(7)],
    [...nops, ...before, word],
    [movSmall(spare, 0), jump(2), movSmall(spare, 2)],
    str(spare, base, at.path),
    generals.map((n) => str(n, base, at.general + 8 * n)),
    upTo(32).map((n) => strQ(n, base, at.vectors + 16 * n)),
    [movFromSp | spare, str(spare, base, at.sp), mrsTpidr | spare, str(spare, base, at.tpidr)],
    readFlags.map((cset, n) => [cset | spare, str(spare, base, at.flags + 8 * n)]),
    movData(9),
    words(
      "92800c60 mov x0, #AT_FDCWD; 910cc121 add x1, x9, #name; d2800822 mov x2, #O_WRONLY|O_CREAT",
    ),
    words("d2803003 mov x3, #0600; d2800708 mov x8, #openat; d4000001 svc #0"),
    words("aa0903e1 mov x1, x9; d2800002 mov x2, #0; 91404842 add x2, x2, #dataBytes"),
    words("d2800808 mov x8, #write; d4000001 svc #0"),
    words("d2800000 mov x0, #0; d2800bc8 mov x8, #exit_group; d4000001 svc #0"),
  ].flat(2);
  return { file: executable(code, data), describe: (saved) => describeChanges(data, saved) };
}

export const endedBySignal = "signal";

export function translatedResult(name: string): string {
  const { file, describe } = probeOf(name);
  const files = new Files();
  if (load(file)(files).ending === "signal") return endedBySignal;
  return describe(Buffer.from(files.get(`/${resultName}`) as Uint8Array));
}
