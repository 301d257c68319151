import { instructionBytes } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { i32, i64 } from "../wasm/code.ts";
import { decoder, type Encoding, encoding, signedField } from "./encoding.ts";
import type { Flags } from "./flags.ts";
import { read } from "./registers.ts";

/** Only the function around a branch can turn it into code, so it is read as data. */
export type Branch =
  | { kind: "jump" | "call"; to: number; test?: (flags: Flags) => Code }
  | { kind: "jump" | "call" | "return"; register: number };

const target = (pc: number, field: number, width: number): number =>
  pc + signedField(field, width) * instructionBytes;

const registerKinds = ["jump", "call", "return"] as const;

export const branches: Encoding<Branch, number>[] = [
  encoding("B, BL", "op:1 00101 imm26:26", ({ op, imm26 }, pc) => ({
    kind: op ? "call" : "jump",
    to: target(pc, imm26, 26),
  })),

  encoding("B.cond", "01010100 imm19:19 0 cond:4", ({ imm19, cond }, pc) => ({
    kind: "jump",
    to: target(pc, imm19, 19),
    test: (flags) => flags.test(cond),
  })),

  encoding("CBZ, CBNZ", "sf:1 011010 op:1 imm19:19 Rt:5", ({ sf, op, imm19, Rt }, pc) => ({
    kind: "jump",
    to: target(pc, imm19, 19),
    test() {
      const isZero = sf ? i64.eqz(read(Rt)) : i32.eqz(i32.wrap(read(Rt)));
      return op ? i32.eqz(isZero) : isZero;
    },
  })),

  encoding(
    "TBZ, TBNZ",
    "b5:1 011011 op:1 b40:5 imm14:14 Rt:5",
    ({ b5, op, b40, imm14, Rt }, pc) => ({
      kind: "jump",
      to: target(pc, imm14, 14),
      test() {
        const bit = i32.and(i32.wrap(b5 ? i64.shrU(read(Rt), 32) : read(Rt)), 2 ** b40);
        return op ? bit : i32.eqz(bit);
      },
    }),
  ),

  encoding("BR, BLR, RET", "110101100 op:2 11111 000000 Rn:5 00000", ({ op, Rn }) => {
    const kind = registerKinds[op];
    return kind && { kind, register: Rn };
  }),
];

/** Takes a word and its address. Undefined for what is not a branch. */
export const readBranch = decoder(branches);
