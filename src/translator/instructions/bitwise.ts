import { locals } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { i64 } from "../wasm/code.ts";
import {
  extend,
  not,
  ones,
  replicate,
  reverse,
  shiftByType,
  shiftLeft,
  shiftRight,
  shiftSigned,
  zeroExtend,
} from "./bits.ts";
import { type Encoding, encoding, highestBit, type Site } from "./encoding.ts";
import { read, widthOf, write, writeOrSp, zeroRegister } from "./registers.ts";

const logicalOps = { and: 0, orr: 1, eor: 2, ands: 3 };
const bitfieldOps = { signed: 0, keeping: 1, unsigned: 2 };

function logical(
  { sf, opc, Rn, Rd }: { sf: number; opc: number; Rn: number; Rd: number },
  { flags }: Site,
  right: Code,
  writeResult: typeof write,
): Code {
  const width = widthOf(sf);
  // This is how MOV is written, and one instruction in eight is a MOV.
  if (opc === logicalOps.orr && Rn === zeroRegister) return writeResult(Rd, right, width);
  const operation = opc === logicalOps.orr ? i64.or : opc === logicalOps.eor ? i64.xor : i64.and;
  const value = operation(read(Rn), right);
  if (opc !== logicalOps.ands) return writeResult(Rd, value, width);
  return [write(Rd, locals.result.tee(zeroExtend(value, width))), flags.setByResult(width)];
}

/** The manual's DecodeBitMasks: a run of ones, rotated within an element that then repeats. */
function bitmask(N: number, immr: number, imms: number): bigint | undefined {
  const size = 2 ** highestBit(N ? 64 : 63 - imms);
  if (size < 2) return undefined;
  const [run, rotation] = [ones((imms % size) + 1), BigInt(immr % size)];
  return replicate(((run >> rotation) | (run << (BigInt(size) - rotation))) & ones(size), size);
}

export const bitwise: Encoding[] = [
  encoding(
    "AND, ORR, EOR, ANDS (immediate)",
    "sf:1 opc:2 100100 N:1 immr:6 imms:6 Rn:5 Rd:5",
    (fields, site) => {
      const mask = bitmask(fields.N, fields.immr, fields.imms);
      return mask === undefined ? undefined : logical(fields, site, i64.const(mask), writeOrSp);
    },
  ),

  encoding(
    "AND, BIC, ORR, ORN, EOR, EON, ANDS, BICS (shifted register)",
    "sf:1 opc:2 01010 shift:2 N:1 Rm:5 imm6:6 Rn:5 Rd:5",
    (fields, site) => {
      const right = shiftByType(read(fields.Rm), fields.shift, fields.imm6, widthOf(fields.sf));
      return logical(fields, site, fields.N ? not(right) : right, write);
    },
  ),

  encoding(
    "SBFM, BFM, UBFM",
    "sf:1 opc:2 100110 N:1 immr:6 imms:6 Rn:5 Rd:5",
    ({ sf, opc, immr, imms, Rn, Rd }) => {
      if (opc > bitfieldOps.unsigned) return undefined;
      const [width, isSigned] = [widthOf(sf), opc === bitfieldOps.signed];
      // A field is either taken from within the source, or placed within the destination.
      const [from, length, to] =
        imms >= immr ? [immr, imms - immr + 1, 0] : [0, imms + 1, width - immr];
      let field = read(Rn);
      if (from + length === 64) field = (isSigned ? shiftSigned : shiftRight)(field, from);
      else if (to + length < 64) field = extend(shiftRight(field, from), length, isSigned);
      const placed = shiftLeft(field, to);
      if (opc !== bitfieldOps.keeping) return write(Rd, placed, width);
      return write(Rd, i64.or(i64.and(read(Rd), ~(ones(length) << BigInt(to))), placed), width);
    },
  ),

  encoding("EXTR", "sf:1 00 100111 N:1 0 Rm:5 imms:6 Rn:5 Rd:5", ({ sf, Rm, imms, Rn, Rd }) => {
    const width = widthOf(sf);
    const low = shiftRight(zeroExtend(read(Rm), width), imms);
    return write(Rd, imms ? i64.or(low, shiftLeft(read(Rn), width - imms)) : low, width);
  }),

  encoding(
    "LSLV, LSRV, ASRV, RORV",
    "sf:1 0011010110 Rm:5 0010 shift:2 Rn:5 Rd:5",
    ({ sf, Rm, shift, Rn, Rd }) => {
      const width = widthOf(sf);
      return write(Rd, shiftByType(read(Rn), shift, i64.and(read(Rm), width - 1), width), width);
    },
  ),

  encoding(
    "RBIT, REV16, REV32, REV",
    "sf:1 1011010110 00000 0000 opc:2 Rn:5 Rd:5",
    ({ sf, opc, Rn, Rd }) => {
      const width = widthOf(sf);
      return write(Rd, opc ? reverse(read(Rn), 8, 8 << opc) : reverse(read(Rn), 1, width), width);
    },
  ),

  encoding("CLZ", "sf:1 1011010110 00000 000100 Rn:5 Rd:5", ({ sf, Rn, Rd }) => {
    const width = widthOf(sf);
    return write(Rd, i64.sub(i64.clz(zeroExtend(read(Rn), width)), 64 - width));
  }),
];
