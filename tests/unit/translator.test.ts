import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { shape } from "../../src/translator/instructions/encoding.ts";
import { Files } from "../../src/translator/linux/files.ts";
import { Heap } from "../../src/translator/linux/heap.ts";
import { translate } from "../../src/translator/translate.ts";
import { codeAddress, dataAddress, executable, load, words } from "../support/aarch64.ts";

const readOperands =
  "d2a00209 mov x9, #data; a9400921 ldp x1, x2, [x9]; 9e670021 fmov d1, x1; 9e670042 fmov d2, x2";
const saveResult = [
  "f9000920 str x0, [x9, #16]; 91008121 add x1, x9, #32; 92800c60 mov x0, #AT_FDCWD",
  "d2800822 mov x2, #O_WRONLY|O_CREAT; d2800708 mov x8, #openat; d4000001 svc #0",
  "91004121 add x1, x9, #16; d2800102 mov x2, #8; d2800808 mov x8, #write; d4000001 svc #0",
].join("; ");
const exit = "d2800bc8 mov x8, #exit_group; d4000001 svc #0";

/** A program that runs the listing with two operands, in X1 and X2 and in D1 and D2, and saves X0. */
function programOf(listing: string, x1 = 0n, x2 = 0n) {
  const data = Buffer.alloc(64);
  data.writeBigUInt64LE(BigInt.asUintN(64, x1), 0);
  data.writeBigUInt64LE(BigInt.asUintN(64, x2), 8);
  data.write("/result", 32);
  return executable(words([readOperands, listing, saveResult, exit].join("; ")), data);
}

function resultOf(run: ReturnType<typeof load>, args?: string[]) {
  const files = new Files();
  expect(run(files, args)).toEqual({ ending: 8, stdout: "", stderr: "" });
  return Buffer.from(files.get("/result")).readBigInt64LE();
}

const bits = (value: number) => new BigInt64Array(Float64Array.of(value).buffer)[0];
const least = -(2n ** 63n);

describe("an instruction", () => {
  test.each([
    ["0b020020 add w0, w1, w2", 0xffff_ffffn, 2n, 1n],
    ["cb228820 sub x0, x1, w2, sxtb #2", 10n, 0x1ffn, 14n],
    ["9b427c20 smulh x0, x1, x2", -3n, 2n ** 62n, -1n],
    ["9bc27c20 umulh x0, x1, x2", -1n, -1n, -2n],
    ["9ac20c20 sdiv x0, x1, x2", least, -1n, least],
    ["1ac20820 udiv w0, w1, w2", 7n, 2n ** 32n, 0n],
    ["6b02003f cmp w1, w2; 9a9fa7e0 cset x0, lt", 0x8000_0000n, 1n, 1n],
    ["eb02003f cmp x1, x2; 9a9f77e0 cset x0, vs", least, 1n, 1n],
    ["ab02003f cmn x1, x2; 9a1f03e0 adc x0, xzr, xzr", -1n, 1n, 1n],
    ["f100003f cmp x1, #0; fa451844 ccmp x2, #5, #4, ne; 9a9f17e0 cset x0, eq", 0n, 9n, 1n],
    ["f100003f cmp x1, #0; fa451844 ccmp x2, #5, #4, ne; 9a9f17e0 cset x0, eq", 1n, 9n, 0n],
    ["6a02003f tst w1, w2; 9a9f57e0 cset x0, mi", 0x8000_0000n, -1n, 1n],
    ["92009c20 and x0, x1, #0xff00ff00ff00ff", -1n, 0n, 0xff00ff00ff00ffn],
    ["93442c20 sbfx x0, x1, #4, #8", 0x1fe0n, 0n, -2n],
    ["aa0203e0 mov x0, x2; 33180c20 bfi w0, w1, #8, #4", 0x35n, -1n, 0xffff_f5ffn],
    ["1ac22c20 ror w0, w1, w2", 3n, 33n, 0x8000_0001n],
    ["dac00c20 rev x0, x1", 0x0102030405060708n, 0n, 0x0807060504030201n],
    ["5ac00020 rbit w0, w1", 6n, 0n, 0x6000_0000n],
    ["5ac01020 clz w0, w1", 2n ** 32n + 1n, 0n, 31n],
    ["39c00120 ldrsb w0, [x9]", 0x80n, 0n, 0xffff_ff80n],
    ["a9bf07e2 stp x2, x1, [sp, #-16]!; f84107e0 ldr x0, [sp], #16", 1n, 2n, 2n],
    ["1e780020 fcvtzs w0, d1", bits(3e9), 0n, 2n ** 31n - 1n],
    ["1e664020 frinta d0, d1; 9e660000 fmov x0, d0", bits(-2.5), 0n, bits(-3)],
    ["1e622020 fcmp d1, d2; 9a9f77e0 cset x0, vs", bits(Number.NaN), 0n, 1n],
    ["1e621820 fdiv d0, d1, d2; 9e660000 fmov x0, d0", bits(1), bits(3), bits(1 / 3)],
    ["0e205820 cnt v0.8b, v1.8b; 0e31b800 addv b0, v0.8b; 9e660000 fmov x0, d0", -2n, 0n, 63n],
    ["0e023820 zip1 v0.8b, v1.8b, v2.8b; 9e660000 fmov x0, d0", 0x0301n, 0x0402n, 0x04030201n],
  ])("%s (%#)", (listing, x1, x2, x0) => {
    expect(resultOf(load(programOf(listing, x1, x2)))).toBe(x0);
  });

  const halfFloat = programOf("1e23c000 fcvt h0, s0");
  const address = codeAddress + 4 * words(readOperands).length;

  test("that is not known fails the translation, by address", () => {
    expect(() => translate(halfFloat)).toThrow("0x201010: the instruction 0x1e23c000 is not known");
  });

  test("may be listed as unreachable, but only while it is unknown", () => {
    expect(WebAssembly.validate(translate(halfFloat, [address]))).toBe(true);
    expect(() => translate(programOf("d503201f nop"), [address])).toThrow("0x201010: is listed");
  });

  test("has a pattern of 32 bits", () => {
    expect(() => shape("sf:1 0101 Rd:5")).toThrow("Expected 32 bits");
  });
});

describe("control", () => {
  test("goes round a loop", () => {
    const sum =
      "d2800000 mov x0, #0; 8b010000 add x0, x0, x1; f1000421 subs x1, x1, #1; 54ffffc1 b.ne -8";
    expect(resultOf(load(programOf(sum, 100n)))).toBe(5050n);
  });

  test("goes far deeper than the browser's own stack", () => {
    const count = [
      "d2800000 mov x0, #0; 94000002 bl count; 14000008 b done",
      "b40000c1 count: cbz x1, back; f81f0ffe str x30, [sp, #-16]!; d1000421 sub x1, x1, #1",
      "97fffffd bl count; 91000400 add x0, x0, #1; f84107fe ldr x30, [sp], #16; d65f03c0 back: ret",
    ].join("; ");
    expect(resultOf(load(programOf(count, 60_000n)))).toBe(60_000n);
  });

  test("ends as a signal would when the stack overflows, before any data is overwritten", () => {
    const pushUntilDataChanges =
      "a9bf0be2 stp x2, x2, [sp, #-16]!; f9400120 ldr x0, [x9]; eb01001f cmp x0, x1; 54ffffa0 b.eq -12";
    expect(load(programOf(pushUntilDataChanges, 1n, 2n))().ending).toBe("signal");
  });

  test("takes the flags into another function, and back", () => {
    const calls = [
      "eb02003f cmp x1, x2; 94000003 bl other; 9a80d400 cinc x0, x0, gt; 14000004 b done",
      "9a9fa7e0 other: cset x0, lt; eb01005f cmp x2, x1; d65f03c0 ret",
    ].join("; ");
    expect(resultOf(load(programOf(calls, 1n, 2n)))).toBe(2n);
  });

  test("leaves a call for a handler, as an exception does", () => {
    const raise = [
      "10000083 adr x3, handler; d2800020 mov x0, #1; 94000003 bl raise; d2800040 mov x0, #2",
      "14000002 handler: b done; d61f0060 raise: br x3",
    ].join("; ");
    expect(resultOf(load(programOf(raise)))).toBe(1n);
  });

  test.each(["aa0103e0 mov x0, x1; f9400000 ldr x0, [x0]", "d4200000 brk #0", "d61f0040 br x2"])(
    "ends as a signal would end it at %s",
    (listing) => expect(load(programOf(listing, -64n, 8n))().ending).toBe("signal"),
  );
});

describe("a system call", () => {
  const mmap =
    "d2800000 mov x0, #0; d2800062 mov x2, #3; d2800443 mov x3, #MAP_PRIVATE|MAP_ANONYMOUS; d2801bc8 mov x8, #mmap; d4000001 svc #0";
  const write = "d2800020 mov x0, #1; d2800808 mov x8, #write; d4000001 svc #0";
  const [noMemory, badAddress, invalid] = [-12n, -14n, -22n];

  test.each([
    ["mmap of 4 GiB and a page", mmap, 2n ** 32n + 4096n, 0n, noMemory],
    ["mmap of 2^64 - 4096 bytes", mmap, -4096n, 0n, noMemory],
    ["mmap of nothing", mmap, 0n, 0n, invalid],
    ["write from above 4 GiB", write, 2n ** 32n + BigInt(dataAddress), 1n, badAddress],
    ["write of 4 GiB and a byte", write, BigInt(dataAddress), 2n ** 32n + 1n, badAddress],
  ])("sees all 64 bits of its arguments: %s", (_, listing, x1, x2, x0) => {
    expect(resultOf(load(programOf(listing, x1, x2)))).toBe(x0);
  });

  test("gives the time, and other random bytes in each run, with snapshots too", () => {
    const saved = "91004121 add x1, x9, #16";
    const read = "d4000001 svc #0; f9400920 ldr x0, [x9, #16]";
    const clock = `d2800000 mov x0, #0; ${saved}; d2800e28 mov x8, #clock_gettime; ${read}`;
    const before = BigInt(Math.floor(Date.now() / 1000));
    expect(resultOf(load(programOf(clock)))).toBeGreaterThanOrEqual(before);
    const random = `91004120 add x0, x9, #16; d28022c8 mov x8, #getrandom; ${read}`;
    const run = load(programOf(random, 8n), { snapshots: 1 });
    expect(new Set([resultOf(run), resultOf(run), resultOf(run)]).size).toBe(3);
  });
});

test("the flags outlast a snapshot", () => {
  const acrossCall =
    "eb02003f cmp x1, x2; 92800000 mov x0, #-1; d2800728 mov x8, #close; d4000001 svc #0; 9a9fa7e0 cset x0, lt";
  const run = load(programOf(acrossCall, 1n, 2n), { snapshots: 1 });
  expect([resultOf(run), resultOf(run)]).toEqual([1n, 1n]);
});

test("what is not a static AArch64 program is refused", () => {
  for (const file of [readFileSync("package.json"), Buffer.alloc(0)]) {
    expect(() => translate(file)).toThrow("Expected a static AArch64 executable");
  }
});

test("a run from a snapshot is the same as a new one, and belongs to its command line", () => {
  const addArgumentCount = "f94003e0 ldr x0, [sp]; 8b010000 add x0, x0, x1; f9000120 str x0, [x9]";
  const run = load(programOf(addArgumentCount, 10n), { snapshots: 2 });
  const counts = [1, 1, 2, 1, 3, 2, 2];
  const results = counts.map((count) => resultOf(run, Array(count).fill("a")));
  expect(results).toEqual(counts.map((count) => BigInt(10 + count)));
});

test("the heap never hands out a place twice, and is whole again when all is given back", () => {
  const steps = fc.array(
    fc.record({ size: fc.integer({ min: 1, max: 9 }), frees: fc.option(fc.nat()) }),
  );
  const property = fc.property(steps, (list) => {
    const heap = new Heap(100);
    const taken: [number, number][] = [];
    for (const { size, frees } of list) {
      const at = heap.take(size);
      expect(taken.filter(([from, length]) => at < from + length && from < at + size)).toEqual([]);
      taken.push([at, size]);
      if (frees !== null) heap.release(...taken.splice(frees % taken.length, 1)[0]);
    }
    for (const place of taken) heap.release(...place);
    expect(heap.end).toBe(100);
  });
  fc.assert(property, { seed: 1 });
});
