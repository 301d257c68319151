// WebAssembly has no goto, so a function's blocks B0 to B2 are laid out as below. A jump forward
// leaves some `block`s. A jump back sets `entry` and goes round the `loop`.
//
//   loop  block block block  br_table entry  end B0  end B1  end B2  end
import { addressesIn, type ControlFlow, type NativeFunction } from "./control-flow.ts";
import { entryOf, functionOf } from "./dispatch.ts";
import type { Text } from "./elf.ts";
import { translateInstruction } from "./instructions/all.ts";
import { type Branch, readBranch } from "./instructions/branches.ts";
import type { Site } from "./instructions/encoding.ts";
import { Flags } from "./instructions/flags.ts";
import { linkRegister, read, write } from "./instructions/registers.ts";
import { fault } from "./instructions/system.ts";
import { functions, instructionBytes, localDeclarations, locals } from "./machine.ts";
import { type Code, vector } from "./wasm/binary.ts";
import {
  beginBlock,
  beginLoop,
  branch,
  branchIf,
  branchTable,
  call,
  drop,
  end,
  i32,
  i64,
  returnValue,
  when,
} from "./wasm/code.ts";

export interface Program extends ControlFlow {
  text: Text;
  /** The position in `functions` of the one that starts at an address. */
  indexAt: Map<number, number>;
  tableLoadAt(pc: number): Code | undefined;
}

export interface Body {
  code: Code;
  /** By address. The position of each is the number that the function takes for it. */
  entries: number[];
  /** The addresses of the instructions that could not be translated. */
  unknown: number[];
}

const { entry, depth, base, next, address } = locals;

export function translateFunction(own: NativeFunction, program: Program): Body {
  const { text, indexAt } = program;
  const starts = [...addressesIn(own)].filter(
    (pc) => program.entries.has(pc) || program.labels.has(pc),
  );
  const blockAt = new Map(starts.map((pc, index) => [pc, index]));
  const entries = starts.filter((pc) => program.entries.has(pc));
  /** The rows of the `br_table`: the entries, then what jumps go back to. */
  const rows = new Map(entries.map((pc, index) => [pc, index]));
  const flags = new Flags();
  const near = (pc: number): Code => i32.add(base.get, pc - own.from);
  let current = -1;
  const loopDepth = (): number => starts.length - 1 - current;

  function enter(to: number): Code {
    const index = indexAt.get(to);
    return index === undefined
      ? call(functions.dispatch, i32.const(to), depth.get)
      : call(functions.firstTranslated + index, i32.const(0), depth.get);
  }

  function jump(to: number, test?: Code): Code {
    const block = blockAt.get(to);
    if (block !== undefined && block > current) {
      return test ? branchIf(test, block - current - 1) : branch(block - current - 1);
    }
    let taken = returnValue(enter(to));
    if (block !== undefined) {
      const row = rows.get(to) ?? rows.size;
      rows.set(to, row);
      taken = [entry.set(i32.const(row)), branch(loopDepth() + (test ? 1 : 0))];
    }
    return test ? when(test, taken) : taken;
  }

  function jumpToRegister(target: Code): Code {
    const elsewhere = returnValue(call(functions.dispatch, target, depth.get));
    if (!own.hasJumpTable) return elsewhere;
    const number = (indexAt.get(own.from) ?? 0) + 1;
    const isOwn = i32.eq(functionOf(entry.tee(i32.load(target))), number);
    return [when(isOwn, entry.set(entryOf(entry.get)), branch(loopDepth() + 1)), elsewhere];
  }

  function callAndCheck(found: Branch, after: number): Code {
    const link = write(linkRegister, i64.fromUnsigned(address.tee(near(after))));
    // The register is read first, as it may be the link register itself.
    const called =
      "to" in found
        ? [link, enter(found.to)]
        : call(functions.dispatch, i32.wrap(read(found.register)), link, depth.get);
    // Leaving the outermost block returns the value below the test.
    return drop([next.tee(called), branchIf(i32.ne(next.get, address.get), loopDepth() + 1)]);
  }

  function translateBranch(found: Branch, pc: number): Code {
    if (found.kind === "call") return callAndCheck(found, pc + instructionBytes);
    if ("to" in found) return jump(found.to, found.test?.(flags));
    const target = i32.wrap(read(found.register));
    return found.kind === "return" ? returnValue(target) : jumpToRegister(target);
  }

  const blocks: Code = [];
  const unknown: number[] = [];
  for (let pc = own.from; pc < own.to; pc += instructionBytes) {
    if (blockAt.has(pc)) {
      blocks.push(end);
      current++;
      flags.forget();
    }
    const second = pc + instructionBytes;
    const pair = second < own.to && !blockAt.has(second) && program.tableLoadAt(pc);
    if (pair) {
      blocks.push(pair);
      pc = second;
      continue;
    }
    const site: Site = { pc, flags, near };
    const found = readBranch(text.wordAt(pc), pc);
    const code = found ? translateBranch(found, pc) : translateInstruction(text.wordAt(pc), site);
    if (!code) unknown.push(pc);
    blocks.push(code ?? fault(site));
  }

  // Too deep, a call to the function's start returns that address at once. `dispatch` checks
  // before it uses any other entry.
  const isTooDeep = i32.and(i32.ltS(depth.tee(i32.sub(depth.get, 1)), 0), i32.eqz(entry.get));
  const table = [...rows.keys()].map((pc) => blockAt.get(pc) ?? 0);
  const code = [
    vector(localDeclarations),
    drop([base.tee(i32.const(own.from)), branchIf(isTooDeep, 0)]),
    [beginLoop, starts.map(() => beginBlock), branchTable(entry.get, table), blocks, end],
    [near(own.to), end],
  ];
  return { code, entries, unknown };
}
