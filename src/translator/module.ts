// Puts translated functions, their helpers and the program's data into one module.
import { dispatch, run } from "./dispatch.ts";
import type { Executable } from "./elf.ts";
import { multiplyHigh } from "./instructions/arithmetic.ts";
import { swapGroups } from "./instructions/bits.ts";
import { computeFlags } from "./instructions/flags.ts";
import { functions, globals, type Layout } from "./machine.ts";
import {
  type Code,
  concat,
  customSection,
  flatten,
  header,
  kinds,
  listSection,
  name,
  sized,
  types,
  unsigned,
  vector,
} from "./wasm/binary.ts";
import { end, i32, i64, local } from "./wasm/code.ts";

const signatures = {
  translated: [[types.i32, types.i32], [types.i32]],
  /** The instruction's address, the call's number and six arguments. A size may pass 32 bits. */
  systemCall: [[types.i32, ...Array<number>(7).fill(types.f64)], [types.f64]],
  onTwoFloats: [[types.i32, types.i64, types.i64], [types.i64]],
  onThreeFloats: [[types.i32, types.i64, types.i64, types.i64], [types.i64]],
  ofAddress: [[types.i32], []],
  flags: [[types.i32, types.i64, types.i64], [types.i32]],
  binary: [[types.i64, types.i64], [types.i64]],
  ternary: [[types.i64, types.i64, types.i64], [types.i64]],
};
const typeOf = (signature: keyof typeof signatures): number =>
  Object.keys(signatures).indexOf(signature);

const [first, second, third] = [local(0).get, local(1).get, local(2).get];

/** In the order of `functions`. */
const helpers: { type: number; locals?: Code; code: Code }[] = [
  { type: typeOf("translated"), locals: [[1, types.i32]], code: dispatch(typeOf("translated")) },
  { type: typeOf("ofAddress"), code: run() },
  { type: typeOf("flags"), code: computeFlags(first, second, third) },
  { type: typeOf("binary"), code: multiplyHigh(first, second) },
  { type: typeOf("ternary"), code: swapGroups(first, second, third) },
];

const atLeast = (size: number): Code => [0, unsigned(size)];
/** The start of a segment that is copied into the one table or memory at start-up. */
const copiedTo = (place: number): Code => [0, i32.const(place), end];
const mutable = 1;

function dataSegments({ sections, programHeaders }: Executable): Uint8Array[] {
  // Nothing reads the unwind tables: the C library has no use for them.
  const data = sections.filter(({ isCode, name }) => !isCode && name !== ".eh_frame");
  return [programHeaders, ...data].map(({ address, bytes }) =>
    concat([flatten(copiedTo(address)), sized(bytes)]),
  );
}

export interface Parts {
  executable: Executable;
  layout: Layout;
  bodies: Uint8Array[];
  /** For each function, how many entries it has, and how many instructions follow each. */
  entryTable: number[];
}

export function assemble({
  executable,
  layout,
  bodies,
  entryTable,
}: Parts): Uint8Array<ArrayBuffer> {
  const registers = Array.from({ length: globals.count }, (_, index) => index);
  const slots = bodies.map((_, index) => unsigned(functions.firstTranslated + index));
  return concat([
    header,
    listSection(
      "type",
      Object.values(signatures).map((sides) => [types.function, sides.map(vector)]),
    ),
    listSection("import", [
      [name("os"), name("systemCall"), kinds.function, typeOf("systemCall")],
      [name("os"), name("fault"), kinds.function, typeOf("ofAddress")],
      [name("float"), name("nanResult"), kinds.function, typeOf("onTwoFloats")],
      [name("float"), name("fusedMultiplyAdd"), kinds.function, typeOf("onThreeFloats")],
      [name("os"), name("memory"), kinds.memory, atLeast(0)],
    ]),
    listSection("function", [
      ...helpers.map(({ type }) => [type]),
      ...bodies.map(() => [typeOf("translated")]),
    ]),
    listSection("table", [[types.reference, atLeast(bodies.length + 1)]]),
    listSection(
      "global",
      registers.map((index) =>
        index === globals.flagKind
          ? [types.i32, mutable, i32.const(0), end]
          : [types.i64, mutable, i64.const(0), end],
      ),
    ),
    listSection("export", [
      [name("run"), kinds.function, functions.run],
      ...registers.map((index) => [name(`register${index}`), kinds.global, index]),
    ]),
    listSection("element", [[copiedTo(1), vector(slots)]]),
    listSection("code", [
      ...helpers.map(({ locals = [], code }) => sized(flatten([vector(locals), code, end]))),
      ...bodies.map(sized),
    ]),
    listSection("data", dataSegments(executable)),
    customSection("layout", new TextEncoder().encode(JSON.stringify(layout))),
    customSection("entries", flatten(entryTable.map(unsigned))),
  ]);
}
