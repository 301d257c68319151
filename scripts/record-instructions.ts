// Runs random instructions of every encoding in qemu-aarch64, and records the results for
// tests/unit/instructions.test.ts. With --compare N it records nothing, and compares N cases of
// each encoding with the translator.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { encodings } from "../src/translator/instructions/all.ts";
import { branches } from "../src/translator/instructions/branches.ts";
import type { Encoding } from "../src/translator/instructions/encoding.ts";
import { Flags } from "../src/translator/instructions/flags.ts";
import {
  branchTargets,
  endedBySignal,
  isMemoryAccess,
  probeOf,
  resultName,
  translatedResult,
} from "../tests/support/instructions/probe.ts";
import { type Random, seeded } from "../tests/support/instructions/random.ts";
import { tempDir } from "../tests/support/temp-dir.ts";

type AnyEncoding = Pick<Encoding, "name" | "mask" | "value">;

const fixture = "tests/fixtures/instructions.json";
const all: AnyEncoding[] = [...encodings, ...branches];
const cwd = tempDir();

/** Rounding has the most corners, so floats get more cases. */
const casesFor = ({ name }: AnyEncoding): number =>
  name.startsWith("FMADD") ? 400 : /^(?:F|SCVTF)/.test(name) ? 50 : 20;

/** The encoding by which the translator reads a word. */
function encodingOf(word: number): AnyEncoding | undefined {
  const site = { pc: 0, flags: new Flags(), near: () => [] };
  try {
    return (
      branches.find(({ read }) => read(word, 0)) ?? encodings.find(({ read }) => read(word, site))
    );
  } catch {
    // Some words that Arm leaves unallocated have fields that make no sense.
    return undefined;
  }
}

/** The lowest bit and the width of the distance in each branch that has one. */
const distances: Record<string, [number, number]> = {
  "B, BL": [0, 26],
  "B.cond": [5, 19],
  "CBZ, CBNZ": [5, 19],
  "TBZ, TBNZ": [5, 14],
};

function someWord({ name, mask, value }: AnyEncoding, { bytes, pick }: Random): number {
  let word = (bytes(4).readUInt32LE() & ~mask) | value;
  const [lowest = 0, width = 0] = distances[name] ?? [];
  const distance = (2 ** width - 1) << lowest;
  word = (word & ~distance) | ((pick(branchTargets) << lowest) & distance);
  return word >>> 0;
}

/** Whether Arm leaves the result open, or the probe cannot give the instruction an address. */
function isUnfit(word: number, { name }: AnyEncoding): boolean {
  const [Rt, Rn, Rt2, Rm] = [0, 5, 10, 16].map((lowest) => (word >>> lowest) & 31);
  if (name === "DC ZVA") return Rt === 31;
  if (name === "BR, BLR, RET") return Rn === 31;
  if (!isMemoryAccess(word)) return false;
  if (name.includes("register offset")) return Rm === Rn;
  if (name.includes("pre-index")) return Rt === Rn;
  if (name.startsWith("LDP")) return new Set([Rt, Rn, Rt2]).size < 3;
  return name.startsWith("LDAR") && (Rm === Rt || Rm === Rn);
}

/** Undefined for a word that is no instruction of the first version of AArch64. */
function qemuResult(name: string, mayBeUndefined: boolean): string | undefined {
  const { file, describe } = probeOf(name);
  const [program, saved] = [path.join(cwd, "probe"), path.join(cwd, resultName)];
  writeFileSync(program, file, { mode: 0o755 });
  rmSync(saved, { force: true });
  const { error, signal } = spawnSync("qemu-aarch64", ["-cpu", "cortex-a72", program], { cwd });
  if (error)
    throw new Error("Expected qemu-aarch64, which Debian has in qemu-user.", { cause: error });
  if (signal === "SIGILL" && !mayBeUndefined) return undefined;
  return signal ? endedBySignal : describe(readFileSync(saved));
}

function record(encoding: AnyEncoding, count: number): [string, string][] {
  const random = seeded(encoding.name);
  const cases: [string, string][] = [];
  for (let tries = 0; cases.length < count; tries++) {
    if (tries > 100 * count) throw new Error(`Found too few instructions for ${encoding.name}.`);
    const word = someWord(encoding, random);
    if (encodingOf(word) !== encoding || isUnfit(word, encoding)) continue;
    const name = `${word.toString(16).padStart(8, "0")} ${cases.length}`;
    const result = qemuResult(name, encoding.name === "UDF");
    if (result !== undefined) cases.push([name, result]);
  }
  return cases;
}

const { compare } = parseArgs({ options: { compare: { type: "string" } } }).values;
if (compare === undefined) {
  const recorded = all.map((each) => [each.name, Object.fromEntries(record(each, casesFor(each)))]);
  writeFileSync(fixture, `${JSON.stringify(Object.fromEntries(recorded), null, 1)}\n`);
  console.log(`Recorded ${all.length} encodings in ${fixture}`);
} else if (!/^[1-9]\d*$/.test(compare)) {
  console.error(`Expected a number of cases after --compare, but found "${compare}".`);
  process.exitCode = 2;
} else {
  let differences = 0;
  for (const encoding of all) {
    for (const [name, expected] of record(encoding, Number(compare))) {
      const found = translatedResult(name);
      if (found === expected) continue;
      console.log(`${encoding.name}: ${name}\n  qemu:       ${expected}\n  translated: ${found}`);
      differences++;
    }
  }
  console.log(`${all.length * Number(compare)} instructions: ${differences} differ`);
  process.exitCode = differences === 0 ? 0 : 1;
}
