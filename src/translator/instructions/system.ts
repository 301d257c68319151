import { functions, globals } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { call, f64, fillMemory, global, i32, i64, unreachable } from "../wasm/code.ts";
import { type Encoding, encoding, type Site, shape } from "./encoding.ts";
import { read, write } from "./registers.ts";

export const supervisorCall = shape("11010100 000 imm16:16 00001");
export const hint = shape("1101010100 0 00 011 0010 CRm:4 op2:3 11111");

/** Linux takes the call's number in X8, and its arguments from X0 on. */
const callRegisters = [8, 0, 1, 2, 3, 4, 5];
const threadPointer = global(globals.threadPointer);
const zeroedBytes = 64;

export const fault = ({ pc }: Site): Code => [call(functions.fault, i32.const(pc)), unreachable];

export const system: Encoding[] = [
  encoding("SVC", supervisorCall, (_, { pc, near }) => {
    const args = callRegisters.map((register) => f64.fromSigned(read(register)));
    return write(0, f64.toSigned64(call(functions.systemCall, near(pc), ...args)));
  }),

  encoding("BRK", "11010100 001 imm16:16 00000", (_, site) => fault(site)),
  encoding("UDF", "0000000000000000 imm16:16", (_, site) => fault(site)),

  encoding("NOP, YIELD and the other hints", hint, () => []),
  encoding("DMB, DSB, ISB, CLREX", "1101010100 0 00 011 0011 CRm:4 op2:3 11111", () => []),

  encoding("MRS, MSR (TPIDR_EL0)", "1101010100 L:1 11 011 1101 0000 010 Rt:5", ({ L, Rt }) =>
    L ? write(Rt, threadPointer.get) : threadPointer.set(read(Rt)),
  ),

  // Rounding is always to the nearest, and no exception is recorded.
  encoding("MRS (FPCR, FPSR)", "1101010100 1 11 011 0100 0100 00 isStatus:1 Rt:5", ({ Rt }) =>
    write(Rt, i64.const(0)),
  ),

  // How much DC ZVA clears, as the logarithm of a number of words.
  encoding("MRS (DCZID_EL0)", "1101010100 1 11 011 0000 0000 111 Rt:5", ({ Rt }) =>
    write(Rt, i64.const(Math.log2(zeroedBytes / 4))),
  ),

  encoding("DC ZVA", "1101010100 0 01 011 0111 0100 001 Rt:5", ({ Rt }) =>
    fillMemory(i32.and(i32.wrap(read(Rt)), -zeroedBytes), 0, zeroedBytes),
  ),
];
