// Vector instructions that move lanes about. `Q` chooses all 128 bits over the low 64.
import { i64 } from "../wasm/code.ts";
import { replicate, reverse } from "./bits.ts";
import { type Encoding, encoding, highestBit } from "./encoding.ts";
import { lane, read, write, writeLanes } from "./registers.ts";

/** The lowest set bit of `imm5` gives the width of a lane, and the bits above it an index. */
function laneIn(imm5: number): { width: number; index: number } {
  const size = highestBit(imm5 & -imm5);
  return { width: 8 << size, index: imm5 >> (size + 1) };
}

const laneCount = (Q: number, size: number): number => (Q ? 16 : 8) >> size;

/** Each bit of a byte, widened to a byte. */
function byteMask(bits: number): bigint {
  const bytes = Uint8Array.from({ length: 8 }, (_, index) => ((bits >> index) % 2) * 255);
  return new DataView(bytes.buffer).getBigUint64(0, true);
}

export const vectorMoves: Encoding[] = [
  encoding(
    "MOVI, MVNI (32-bit lanes)",
    "0 Q:1 inverts:1 0111100000 abc:3 0 shift:2 0 01 defgh:5 Rd:5",
    ({ Q, inverts, abc, shift, defgh, Rd }) => {
      const value = replicate(BigInt((abc << 5) | defgh) << BigInt(8 * shift), 32);
      return writeLanes(Rd, Q === 1, 64, () => i64.const(inverts ? ~value : value));
    },
  ),

  encoding(
    "MOVI (8-bit and 64-bit lanes)",
    "0 Q:1 isMask:1 0111100000 abc:3 1110 01 defgh:5 Rd:5",
    ({ Q, isMask, abc, defgh, Rd }) => {
      const byte = (abc << 5) | defgh;
      const value = isMask ? byteMask(byte) : replicate(BigInt(byte), 8);
      return writeLanes(Rd, Q === 1, 64, () => i64.const(value));
    },
  ),

  encoding(
    "DUP (element, general)",
    "0 Q:1 001110000 imm5:5 0 000 isGeneral:1 1 Rn:5 Rd:5",
    ({ Q, imm5, isGeneral, Rn, Rd }) => {
      const { width, index } = laneIn(imm5);
      return writeLanes(Rd, Q === 1, width, () => (isGeneral ? read(Rn) : lane(Rn, width, index)));
    },
  ),

  encoding("INS (general)", "0 1 001110000 imm5:5 0 0011 1 Rn:5 Rd:5", ({ imm5, Rn, Rd }) => {
    const { width, index } = laneIn(imm5);
    return writeLanes(Rd, true, width, (at) => (at === index ? read(Rn) : lane(Rd, width, at)));
  }),

  encoding("UMOV", "0 Q:1 001110000 imm5:5 0 0111 1 Rn:5 Rd:5", ({ imm5, Rn, Rd }) => {
    const { width, index } = laneIn(imm5);
    return write(Rd, lane(Rn, width, index));
  }),

  encoding(
    "ZIP1, ZIP2",
    "0 Q:1 001110 size:2 0 Rm:5 0 part:1 11 10 Rn:5 Rd:5",
    ({ Q, size, Rm, part, Rn, Rd }) => {
      const first = (part * laneCount(Q, size)) / 2;
      return writeLanes(Rd, Q === 1, 8 << size, (at) =>
        lane(at % 2 ? Rm : Rn, 8 << size, first + Math.floor(at / 2)),
      );
    },
  ),

  encoding(
    "UZP1, UZP2",
    "0 Q:1 001110 size:2 0 Rm:5 0 part:1 01 10 Rn:5 Rd:5",
    ({ Q, size, Rm, part, Rn, Rd }) => {
      const count = laneCount(Q, size);
      return writeLanes(Rd, Q === 1, 8 << size, (at) =>
        lane(at < count / 2 ? Rn : Rm, 8 << size, (2 * at + part) % count),
      );
    },
  ),

  encoding("XTN", "0 0 0 01110 size:2 10000 10010 10 Rn:5 Rd:5", ({ size, Rn, Rd }) =>
    writeLanes(Rd, false, 8 << size, (at) => lane(Rn, 16 << size, at)),
  ),

  encoding("REV64, REV32", "0 Q:1 U:1 01110 size:2 10000 00000 10 Rn:5 Rd:5", (fields) => {
    const { Q, U, size, Rn, Rd } = fields;
    return writeLanes(Rd, Q === 1, 64, (at) => reverse(lane(Rn, 64, at), 8 << size, U ? 32 : 64));
  }),
];
