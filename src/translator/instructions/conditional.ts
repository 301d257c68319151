import { i64, select } from "../wasm/code.ts";
import { not } from "./bits.ts";
import { type Encoding, encoding } from "./encoding.ts";
import { literalFlags, operationFlags } from "./flags.ts";
import { read, widthOf, write } from "./registers.ts";

export const conditional: Encoding[] = [
  encoding(
    "CCMN, CCMP",
    "sf:1 op:1 1 11010010 Rm:5 cond:4 isImmediate:1 0 Rn:5 0 nzcv:4",
    ({ sf, op, Rm, cond, isImmediate, Rn, nzcv }, { flags }) => [
      flags.set(select(flags.test(cond), operationFlags(op === 1), literalFlags(nzcv))),
      flags.keepOperands(read(Rn), isImmediate ? i64.const(Rm) : read(Rm), widthOf(sf)),
    ],
  ),

  encoding(
    "CSEL, CSINC, CSINV, CSNEG",
    "sf:1 inverts:1 0 11010100 Rm:5 cond:4 0 increments:1 Rn:5 Rd:5",
    ({ sf, inverts, Rm, cond, increments, Rn, Rd }, { flags }) => {
      const other = inverts ? not(read(Rm)) : read(Rm);
      const otherwise = increments ? i64.add(other, 1) : other;
      return write(Rd, select(flags.test(cond), read(Rn), otherwise), widthOf(sf));
    },
  ),
];
