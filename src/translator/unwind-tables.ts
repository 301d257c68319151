import { type Executable, viewOf } from "./elf.ts";

export interface Range {
  from: number;
  to: number;
}

/** A record of `.eh_frame`, with addresses as GCC and the assembler encode them for AArch64. */
const record = { length: 0, parent: 4, relativeStart: 8, size: 12 };

/** The functions that the unwind tables describe. A stripped program has no other list of them. */
export function describedFunctions({ sections }: Executable): Range[] {
  const table = sections.find(({ name }) => name === ".eh_frame");
  if (!table) return [];
  const view = viewOf(table.bytes);
  const ranges: Range[] = [];
  for (let at = 0; at < table.size; ) {
    const length = view.getUint32(at + record.length, true);
    if (length === 0) break;
    // A record with no parent holds what several functions share.
    if (view.getUint32(at + record.parent, true) !== 0) {
      const field = at + record.relativeStart;
      const from = table.address + field + view.getInt32(field, true);
      ranges.push({ from, to: from + view.getUint32(at + record.size, true) });
    }
    at += record.parent + length;
  }
  return ranges;
}
