// A static program's global offset table never changes. Reading it now, and not as the program
// runs, saves a load for each use of a global name.
import { type Executable, type Text, viewOf } from "./elf.ts";
import { readAddress } from "./instructions/constants.ts";
import { loadDoubleword } from "./instructions/loads-and-stores.ts";
import { write } from "./instructions/registers.ts";
import { instructionBytes } from "./machine.ts";
import type { Code } from "./wasm/binary.ts";
import { i64 } from "./wasm/code.ts";

/** Gives the code for the two instructions at an address, when they load one of the table's slots. */
export function addressTableReader(
  { sections }: Executable,
  text: Text,
): (pc: number) => Code | undefined {
  const table = sections.find(({ name }) => name === ".got");
  return (pc) => {
    const page = readAddress(text.wordAt(pc), pc);
    const load = page?.isPage && loadDoubleword.match(text.wordAt(pc + instructionBytes));
    if (!table || !load || load.Rn !== page.register || load.Rt !== page.register) return undefined;
    const slot = page.address + 8 * load.imm12 - table.address;
    if (slot < 0 || slot >= table.size) return undefined;
    return write(load.Rt, i64.const(viewOf(table.bytes).getBigUint64(slot, true)));
  };
}
