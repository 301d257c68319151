import { addressTableReader } from "./address-table.ts";
import { findControlFlow } from "./control-flow.ts";
import { type Executable, readExecutable, type Text, textOf } from "./elf.ts";
import { type Program, translateFunction } from "./function-body.ts";
import { entryBits, instructionBytes, type Layout } from "./machine.ts";
import { assemble } from "./module.ts";
import { flatten } from "./wasm/binary.ts";

const hex = (value: number): string => `0x${value.toString(16)}`;

function requireReviewed(unknown: number[], unreachable: number[], text: Text): void {
  const problems = [
    ...unknown
      .filter((pc) => !unreachable.includes(pc))
      .map((pc) => `${hex(pc)}: the instruction ${hex(text.wordAt(pc))} is not known`),
    ...unreachable
      .filter((pc) => !unknown.includes(pc))
      .map((pc) => `${hex(pc)}: is listed as unreachable, but no unknown instruction is there`),
  ];
  if (problems.length > 0) throw new Error(`Cannot translate:\n${problems.join("\n")}`);
}

function layoutOf({ entry, sections, programHeaders }: Executable, text: Text): Layout {
  const end = Math.max(...sections.map(({ address, size }) => address + size));
  const { address, size, count } = programHeaders;
  return {
    entry,
    start: Math.min(address, ...sections.map((section) => section.address)),
    codeStart: text.start,
    writableStart: sections.find(({ isWritable }) => isWritable)?.address ?? end,
    end,
    programHeaders: { address, size, count },
  };
}

/**
 * A static AArch64 Linux program as a WebAssembly module, which `linux/program.ts` runs.
 * `unreachable` has the address of each instruction that may stay untranslated.
 */
export function translate(file: Uint8Array, unreachable: number[] = []): Uint8Array<ArrayBuffer> {
  const executable = readExecutable(file);
  const text = textOf(executable);
  const flow = findControlFlow(executable, text);
  const program: Program = {
    ...flow,
    text,
    indexAt: new Map(flow.functions.map(({ from }, index) => [from, index])),
    tableLoadAt: addressTableReader(executable, text),
  };
  const unknown: number[] = [];
  const entryTable: number[] = [];
  const bodies = flow.functions.map((own, index) => {
    const body = translateFunction(own, program);
    if (Math.max(index + 1, body.entries.length) >= 2 ** entryBits) {
      throw new Error(`${hex(own.from)}: there are too many functions, or entries to this one.`);
    }
    const spans = body.entries.map((pc, at) => (body.entries[at + 1] ?? own.to) - pc);
    entryTable.push(spans.length, ...spans.map((bytes) => bytes / instructionBytes));
    unknown.push(...body.unknown);
    return flatten(body.code);
  });
  requireReviewed(unknown, unreachable, text);
  return assemble({ executable, layout: layoutOf(executable, text), bodies, entryTable });
}
