// WebAssembly's addresses have 32 bits, and so do all that the loader hands out.
import { locals } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { i32, i64, load, store } from "../wasm/code.ts";
import { extendByOption, shiftLeft } from "./bits.ts";
import { type Encoding, encoding, shape, signedField } from "./encoding.ts";
import { half, read, readOrSp, write, writeOrSp, writeVector } from "./registers.ts";

interface Access {
  bytes: number;
  /** Moves one register to or from an address. */
  move(register: number, address: Code, offset: number): Code;
}

const generalOps = { store: 0, load: 1, loadSigned64: 2, loadSigned32: 3 };
const vectorBytes = 16;

function generalAccess(bytes: number, opc: number): Access {
  const isPrefetch = bytes === 8 && opc === generalOps.loadSigned64;
  return {
    bytes,
    move(register, address, offset) {
      if (isPrefetch) return [];
      if (opc === generalOps.store) return store(bytes, address, offset, read(register));
      const value = load(bytes, address, offset, opc !== generalOps.load);
      return write(register, value, opc === generalOps.loadSigned32 ? 32 : 64);
    },
  };
}

function vectorAccess(bytes: number, loads: boolean): Access {
  const [size, halves] = bytes === vectorBytes ? [8, [0, 1]] : [bytes, [0]];
  return {
    bytes,
    move(register, address, offset) {
      const at = (index: number): number => offset + size * index;
      if (!loads) return halves.map((i) => store(size, address, at(i), half(register, i).get));
      const [low = [], high] = halves.map((index) => load(size, address, at(index)));
      return writeVector(register, low, high);
    },
  };
}

/** What the three fields of a single load or store ask for. `V` means a vector register. */
function accessOf({ size, V, opc }: { size: number; V: number; opc: number }): Access {
  if (!V) return generalAccess(2 ** size, opc);
  return vectorAccess(opc >= 2 ? vectorBytes : 2 ** size, opc % 2 === 1);
}

const baseOf = (Rn: number): Code => i32.wrap(readOrSp(Rn));
const indexModes = { after: 0b01, before: 0b11 };

/** Keeps the address, as a load may overwrite its base, and moves the base if the mode says so. */
function indexed(
  Rn: number,
  mode: number,
  offset: number,
  use: (address: Code, offset: number) => Code,
): Code {
  const movesBase = mode === indexModes.after || mode === indexModes.before;
  return [
    locals.address.set(baseOf(Rn)),
    use(locals.address.get, mode === indexModes.after ? 0 : offset),
    movesBase ? writeOrSp(Rn, i64.add(readOrSp(Rn), offset)) : [],
  ];
}

export const loadDoubleword = shape("11 111 0 01 01 imm12:12 Rn:5 Rt:5");

export const loadsAndStores: Encoding[] = [
  encoding(
    "LDR, STR and their sizes (unsigned offset)",
    "size:2 111 V:1 01 opc:2 imm12:12 Rn:5 Rt:5",
    (fields) => {
      const { bytes, move } = accessOf(fields);
      return move(fields.Rt, baseOf(fields.Rn), fields.imm12 * bytes);
    },
  ),

  encoding("LDUR, STUR", "size:2 111 V:1 00 opc:2 0 imm9:9 00 Rn:5 Rt:5", (fields) =>
    accessOf(fields).move(fields.Rt, baseOf(fields.Rn), signedField(fields.imm9, 9)),
  ),

  encoding(
    "LDR, STR and their sizes (pre-index, post-index)",
    "size:2 111 V:1 00 opc:2 0 imm9:9 mode:2 Rn:5 Rt:5",
    (fields) =>
      indexed(fields.Rn, fields.mode, signedField(fields.imm9, 9), (address, offset) =>
        accessOf(fields).move(fields.Rt, address, offset),
      ),
  ),

  encoding(
    "LDR, STR and their sizes (register offset)",
    "size:2 111 V:1 00 opc:2 1 Rm:5 option:3 S:1 10 Rn:5 Rt:5",
    (fields) => {
      const { Rm, option, S, Rn, Rt } = fields;
      const { bytes, move } = accessOf(fields);
      const index = shiftLeft(extendByOption(read(Rm), option), S * Math.log2(bytes));
      return move(Rt, i32.wrap(i64.add(readOrSp(Rn), index)), 0);
    },
  ),

  encoding(
    "LDP, LDPSW, STP",
    "opc:2 101 V:1 0 mode:2 L:1 imm7:7 Rt2:5 Rn:5 Rt:5",
    ({ opc, V, mode, L, imm7, Rt2, Rn, Rt }) => {
      const isSigned = !V && opc === 0b01;
      if (opc === 0b11 || (isSigned && !L)) return undefined;
      const loading = isSigned ? generalOps.loadSigned64 : generalOps.load;
      const { bytes, move } = V
        ? vectorAccess(4 << opc, L === 1)
        : generalAccess(opc === 0b10 ? 8 : 4, L ? loading : generalOps.store);
      return indexed(Rn, mode, signedField(imm7, 7) * bytes, (address, offset) => [
        move(Rt, address, offset),
        move(Rt2, address, offset + bytes),
      ]);
    },
  ),

  // There is one thread, so order needs no care and an exclusive store always succeeds.
  encoding(
    "LDAR, LDAXR, LDXR, STLR, STLXR, STXR",
    "size:2 001000 isPlain:1 L:1 0 Rs:5 o0:1 11111 Rn:5 Rt:5",
    ({ size, isPlain, L, Rs, Rn, Rt }) => [
      generalAccess(2 ** size, L ? generalOps.load : generalOps.store).move(Rt, baseOf(Rn), 0),
      isPlain || L ? [] : write(Rs, i64.const(0)),
    ],
  ),

  encoding(
    "LD1, ST1 (two whole registers)",
    "0 1 0011000 L:1 000000 1010 size:2 Rn:5 Rt:5",
    ({ L, Rn, Rt }) => {
      const { move } = vectorAccess(vectorBytes, L === 1);
      return [move(Rt, baseOf(Rn), 0), move((Rt + 1) % 32, baseOf(Rn), vectorBytes)];
    },
  ),
];
