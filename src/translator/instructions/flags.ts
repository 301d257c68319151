// The flags N, Z, C and V are seldom worked out. A comparison leaves its operands in two globals,
// moved to the top of their 64 bits, and most conditions then compare those directly.
import { flagState, functions, locals } from "../machine.ts";
import type { Code } from "../wasm/binary.ts";
import { call, choose, i32, i64, select } from "../wasm/code.ts";
import { shiftLeft, signExtend } from "./bits.ts";

export const nzcv = { n: 8, z: 4, c: 2, v: 1 };

/** `flagKind` holds the flags themselves, or one of these: how to get them from the operands. */
const kinds = { difference: 16, sum: 17 };

export const literalFlags = (flags: number): Code => i32.const(flags);
export const operationFlags = (subtracts: boolean): Code =>
  i32.const(subtracts ? kinds.difference : kinds.sum);

type State = Record<keyof typeof nzcv, boolean>;

/** In the order of the `cond` field's upper three bits. Its lowest bit negates. */
const conditions: { holds(state: State): boolean; direct?: (typeof i64.eq)[] }[] = [
  { holds: ({ z }) => z, direct: [i64.eq, i64.ne] },
  { holds: ({ c }) => c, direct: [i64.geU, i64.ltU] },
  { holds: ({ n }) => n },
  { holds: ({ v }) => v },
  { holds: ({ c, z }) => c && !z, direct: [i64.gtU, i64.leU] },
  { holds: ({ n, v }) => n === v, direct: [i64.geS, i64.ltS] },
  { holds: ({ n, v, z }) => n === v && !z, direct: [i64.gtS, i64.leS] },
];
export const carrySet = 0b0010;

/** A number whose bit NZCV says whether the condition holds under those flags. */
function truthTable(holds: (state: State) => boolean): number {
  let table = 0;
  for (let flags = 0; flags < 16; flags++) {
    const has = (flag: number): boolean => (flags & flag) !== 0;
    if (holds({ n: has(nzcv.n), z: has(nzcv.z), c: has(nzcv.c), v: has(nzcv.v) })) {
      table |= 1 << flags;
    }
  }
  return table;
}

const { flagKind, flagLeft, flagRight } = flagState;
const { result } = locals;

/** Follows a function's instructions in order, and knows when the last flags were a subtraction's. */
export class Flags {
  #areDifference = false;

  /** At a place that a branch leads to, the flags may have been set anywhere. */
  forget(): void {
    this.#areDifference = false;
  }

  /** 1 or 0, as an i32. */
  test(cond: number): Code {
    const condition = conditions[cond >> 1];
    if (!condition) return i32.const(1);
    const isNegated = cond % 2;
    const direct = this.#areDifference && condition.direct?.[isNegated];
    if (direct) return direct(flagLeft.get, flagRight.get);
    const table = truthTable(condition.holds);
    const flags = call(functions.flags, flagKind.get, flagLeft.get, flagRight.get);
    return i32.and(i32.shrU(isNegated ? ~table : table, flags), 1);
  }

  /** `kind` gives `literalFlags`, or `operationFlags` for the operands that are kept next. */
  set(kind: Code): Code {
    this.#areDifference = false;
    return flagKind.set(kind);
  }

  keepOperands(left: Code, right: Code, width: number): Code {
    return [flagLeft.set(shiftLeft(left, 64 - width)), flagRight.set(shiftLeft(right, 64 - width))];
  }

  setByArithmetic(subtracts: boolean, left: Code, right: Code, width: number): Code {
    this.#areDifference = subtracts;
    return [flagKind.set(operationFlags(subtracts)), this.keepOperands(left, right, width)];
  }

  /** From the value in `locals.result`, as a logical instruction sets them. */
  setByResult(width: number): Code {
    const isNegative = i64.ltS(signExtend(result.get, width), 0);
    const notZero = select(isNegative, literalFlags(nzcv.n), literalFlags(0));
    return this.set(select(i64.eqz(result.get), literalFlags(nzcv.z), notZero));
  }
}

/** The body of `functions.flags`, which gives NZCV. */
export function computeFlags(kind: Code, left: Code, right: Code): Code {
  const pack = (value: Code, carry: Code, signsOfOverflow: Code): Code =>
    [
      i32.mul(i64.ltS(value, 0), nzcv.n),
      i32.mul(i64.eqz(value), nzcv.z),
      i32.mul(carry, nzcv.c),
      i32.mul(i64.ltS(signsOfOverflow, 0), nzcv.v),
    ].reduce((all, flag) => i32.or(all, flag));
  const [sum, difference] = [i64.add(left, right), i64.sub(left, right)];
  const ofSum = pack(sum, i64.ltU(sum, left), i64.and(i64.xor(left, sum), i64.xor(right, sum)));
  const ofDifference = pack(
    difference,
    i64.geU(left, right),
    i64.and(i64.xor(left, right), i64.xor(left, difference)),
  );
  return choose(
    "i32",
    i32.ltU(kind, kinds.difference),
    kind,
    choose("i32", i32.eq(kind, kinds.sum), ofSum, ofDifference),
  );
}
