// Vector instructions that compute, lane by lane. `Q` chooses all 128 bits over the low 64, and
// `U` reads lanes as unsigned.
import type { Code } from "../wasm/binary.ts";
import { i64, select } from "../wasm/code.ts";
import {
  extend,
  negate,
  shiftLeft,
  shiftRight,
  shiftSigned,
  signExtend,
  zeroExtend,
} from "./bits.ts";
import { type Encoding, encoding, highestBit } from "./encoding.ts";
import { lane, writeLanes, writeVector } from "./registers.ts";

interface LaneFields {
  Q: number;
  Rm?: number;
  Rn: number;
  Rd: number;
}

function eachLane(
  { Q, Rm = 0, Rn, Rd }: LaneFields,
  width: number,
  compute: (n: Code, m: Code, d: Code) => Code,
): Code {
  return writeLanes(Rd, Q === 1, width, (at) =>
    compute(lane(Rn, width, at), lane(Rm, width, at), lane(Rd, width, at)),
  );
}

/** The highest set bit of `immh:immb` gives the width of a lane. The rest is the shift. */
function shiftIn(imm7: number): { width: number; left: number; right: number } | undefined {
  const width = 2 ** highestBit(imm7);
  return width < 8 ? undefined : { width, left: imm7 - width, right: 2 * width - imm7 };
}

/** WebAssembly would take a shift by 64 for none. */
function shiftLaneRight(value: Code, width: number, by: number, U: number): Code {
  if (!U) return shiftSigned(signExtend(value, width), Math.min(by, 63));
  return by === 64 ? i64.const(0) : shiftRight(value, by);
}

export const vectorArithmetic: Encoding[] = [
  encoding("AND", "0 Q:1 0 01110 00 1 Rm:5 00011 1 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 64, (n, m) => i64.and(n, m)),
  ),

  encoding("ORR", "0 Q:1 0 01110 10 1 Rm:5 00011 1 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 64, (n, m) => i64.or(n, m)),
  ),

  encoding("BIT", "0 Q:1 1 01110 10 1 Rm:5 00011 1 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 64, (n, m, d) => i64.xor(d, i64.and(i64.xor(d, n), m))),
  ),

  encoding("ADD", "0 Q:1 0 01110 size:2 1 Rm:5 10000 1 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 8 << fields.size, (n, m) => i64.add(n, m)),
  ),

  encoding("CMTST", "0 Q:1 0 01110 size:2 1 Rm:5 10001 1 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 8 << fields.size, (n, m) =>
      select(i64.eqz(i64.and(n, m)), i64.const(0), i64.const(-1)),
    ),
  ),

  // The low byte of each lane of Rm shifts to the left, or to the right when it is negative.
  encoding("SSHL", "0 Q:1 0 01110 size:2 1 Rm:5 01000 1 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 8 << fields.size, (n, m) => {
      const by = signExtend(m, 8);
      const rightBy = select(i64.ltS(by, -63), i64.const(63), negate(by));
      const left = select(i64.gtS(by, 63), i64.const(0), i64.shl(n, by));
      return select(i64.ltS(by, 0), i64.shrS(signExtend(n, 8 << fields.size), rightBy), left);
    }),
  ),

  encoding("SSUBW", "0 0 0 01110 size:2 1 Rm:5 0011 00 Rn:5 Rd:5", ({ size, Rm, Rn, Rd }) =>
    writeLanes(Rd, true, 16 << size, (at) =>
      i64.sub(lane(Rn, 16 << size, at), signExtend(lane(Rm, 8 << size, at), 8 << size)),
    ),
  ),

  encoding("CNT", "0 Q:1 0 01110 00 10000 00101 10 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 8, (n) => i64.popcnt(n)),
  ),

  encoding("NEG", "0 Q:1 1 01110 size:2 10000 01011 10 Rn:5 Rd:5", (fields) =>
    eachLane(fields, 8 << fields.size, negate),
  ),

  encoding("FNEG", "0 Q:1 1 01110 1 sz:1 10000 01111 10 Rn:5 Rd:5", (fields) => {
    const width = 32 << fields.sz;
    return eachLane(fields, width, (n) => i64.xor(n, 1n << BigInt(width - 1)));
  }),

  encoding("ADDP (scalar)", "01 0 11110 11 11000 11011 10 Rn:5 Rd:5", ({ Rn, Rd }) =>
    writeVector(Rd, i64.add(lane(Rn, 64, 0), lane(Rn, 64, 1))),
  ),

  encoding("ADDV", "0 Q:1 0 01110 size:2 11000 11011 10 Rn:5 Rd:5", ({ Q, size, Rn, Rd }) => {
    const width = 8 << size;
    const lanes = Array.from({ length: (64 << Q) / width }, (_, at) => lane(Rn, width, at));
    const sum = lanes.reduce((total, value) => i64.add(total, value));
    return writeVector(Rd, zeroExtend(sum, width));
  }),

  encoding("SSHR, USHR", "0 Q:1 U:1 isScalar:1 11110 imm7:7 00000 1 Rn:5 Rd:5", (fields) => {
    const { Q, U, isScalar, imm7 } = fields;
    const shift = shiftIn(imm7);
    if (!shift || isScalar > Q) return undefined;
    return eachLane({ ...fields, Q: Q - isScalar }, shift.width, (n) =>
      shiftLaneRight(n, shift.width, shift.right, U),
    );
  }),

  encoding("SHL (scalar)", "01 0 111110 1 by:6 01010 1 Rn:5 Rd:5", ({ by, Rn, Rd }) =>
    writeVector(Rd, shiftLeft(lane(Rn, 64), by)),
  ),

  encoding("SHRN", "0 0 0 011110 imm7:7 10000 1 Rn:5 Rd:5", ({ imm7, Rn, Rd }) => {
    const shift = shiftIn(imm7);
    if (!shift) return undefined;
    const { width, right } = shift;
    return writeLanes(Rd, false, width, (at) => shiftRight(lane(Rn, 2 * width, at), right));
  }),

  encoding(
    "SSHLL, USHLL, and the same from the upper half",
    "0 Q:1 U:1 011110 imm7:7 10100 1 Rn:5 Rd:5",
    ({ Q, U, imm7, Rn, Rd }) => {
      const shift = shiftIn(imm7);
      if (!shift) return undefined;
      const { width, left } = shift;
      return writeLanes(Rd, true, 2 * width, (at) =>
        shiftLeft(extend(lane(Rn, width, at + (Q * 64) / width), width, !U), left),
      );
    },
  ),
];
