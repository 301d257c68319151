// Finds a program's functions, and every address in them that control can arrive at.
import type { Executable, Text } from "./elf.ts";
import { addExtended } from "./instructions/arithmetic.ts";
import { readBranch } from "./instructions/branches.ts";
import { readAddress } from "./instructions/constants.ts";
import { hint, supervisorCall } from "./instructions/system.ts";
import { instructionBytes } from "./machine.ts";
import { describedFunctions, type Range } from "./unwind-tables.ts";

export interface NativeFunction extends Range {
  hasJumpTable: boolean;
}

export interface ControlFlow {
  /** In order, with no gap between them. */
  functions: NativeFunction[];
  /** Addresses that another function may go to, or that a register may hold. */
  entries: Set<number>;
  /** Addresses that a jump within their own function names. */
  labels: Set<number>;
}

export function* addressesIn({ from, to }: Range): Generator<number> {
  for (let pc = from; pc < to; pc += instructionBytes) yield pc;
}

/** Functions start where the unwind tables say, and wherever a call leaves what they describe. */
function findFunctions(
  text: Text,
  starts: number[],
  isDescribed: (pc: number) => boolean,
): Range[] {
  const found = new Set([text.start, ...starts]);
  for (const pc of addressesIn({ from: text.start, to: text.end })) {
    const branch = readBranch(text.wordAt(pc), pc);
    if (branch?.kind === "call" && "to" in branch && !isDescribed(branch.to)) found.add(branch.to);
  }
  const sorted = [...found].filter((pc) => pc >= text.start && pc < text.end).sort((a, b) => a - b);
  return sorted.map((from, index) => ({ from, to: sorted[index + 1] ?? text.end }));
}

/** Where an ADR, ADD and BR at `pc` may lead. Undefined when there is no such jump table. */
function jumpTableTargets(text: Text, pc: number, table: number, own: Range): number[] | undefined {
  const [add, jump] = [pc + instructionBytes, pc + 2 * instructionBytes];
  const branch = readBranch(text.wordAt(jump), jump);
  if (branch?.kind !== "jump" || "to" in branch) return undefined;
  // GCC adds a distance that it loads from the data, so any of the function's instructions will do.
  if (addExtended.match(text.wordAt(add))) return [...addressesIn(own)];
  // OCaml's table is a row of jumps.
  const rows: number[] = [];
  for (const row of addressesIn({ from: table, to: own.to })) {
    if (readBranch(text.wordAt(row), row)?.kind !== "jump") break;
    rows.push(row);
  }
  return rows;
}

export function findControlFlow(executable: Executable, text: Text): ControlFlow {
  const described = describedFunctions(executable);
  const coverage = new Uint8Array(text.end);
  for (const { from, to } of described) coverage.fill(1, from, to);
  const isDescribed = (pc: number): boolean => coverage[pc] === 1;
  const starts = [executable.entry, ...described.map(({ from }) => from)];
  const entries = new Set<number>();
  const labels = new Set<number>();

  function scan(own: Range): NativeFunction {
    let hasJumpTable = false;
    entries.add(own.from);
    for (const pc of addressesIn(own)) {
      const word = text.wordAt(pc);
      const branch = readBranch(word, pc);
      if (branch && "to" in branch) {
        const isWithin = branch.kind === "jump" && branch.to >= own.from && branch.to < own.to;
        (isWithin ? labels : entries).add(branch.to);
      }
      // With no table to say so, a function that only a pointer names may follow any dead end.
      const mayEndFunction = branch ? !("test" in branch) : hint.match(word) !== undefined;
      if (branch?.kind === "call" || (mayEndFunction && !isDescribed(pc))) {
        entries.add(pc + instructionBytes);
      }
      // A snapshot resumes at a system call.
      if (supervisorCall.match(word)) entries.add(pc);
      const taken = readAddress(word, pc);
      if (!taken || taken.isPage) continue;
      const targets = jumpTableTargets(text, pc, taken.address, own);
      hasJumpTable ||= targets !== undefined;
      for (const target of [taken.address, ...(targets ?? [])]) entries.add(target);
    }
    return { ...own, hasJumpTable };
  }

  return { functions: findFunctions(text, starts, isDescribed).map(scan), entries, labels };
}
