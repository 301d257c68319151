import { createHash } from "node:crypto";

export interface Random {
  bytes(count: number): Buffer;
  below(limit: number): number;
  pick<T>(choices: T[]): T;
}

/** The same numbers for the same seed, on every machine and in every version of Node. */
export function seeded(seed: string): Random {
  let calls = 0;
  const bytes = (outputLength: number): Buffer =>
    createHash("shake128", { outputLength }).update(`${seed} ${calls++}`).digest();
  const below = (limit: number): number => bytes(4).readUInt32LE() % limit;
  return { bytes, below, pick: <T>(choices: T[]) => choices[below(choices.length)] as T };
}

const edges = [
  0n,
  1n,
  2n,
  7n,
  63n,
  64n,
  0x80n,
  0x8000n,
  2n ** 31n,
  2n ** 32n,
  2n ** 53n,
  2n ** 63n,
];

/** Half of them lie at or beside a power of two, where overflow and carry change. */
export function someInteger({ bytes, below, pick }: Random): bigint {
  if (below(2)) return bytes(8).readBigUInt64LE();
  return BigInt.asUintN(64, (pick(edges) + pick([-1n, 0n, 0n, 1n])) * pick([1n, -1n]));
}

/** Bits of a float: zeros, subnormals, ties, the limits of integers, infinities and both kinds of NaN. */
export function someFloat({ bytes, below, pick }: Random, isDouble: boolean): bigint {
  const [fractionBits, top] = isDouble ? [52n, 2047] : [23n, 255];
  const bias = top >> 1;
  const nearOne = bias - 2 + below(5);
  const wholeNumber = bias + pick([23, 31, 32, 52, 63, 64]) - below(2);
  const extreme = pick([0, 0, 1, bias >> 1, top - 1, top, top]);
  const exponent = pick([nearOne, nearOne, wholeNumber, extreme, extreme, below(top)]);
  const any = BigInt.asUintN(Number(fractionBits), bytes(8).readBigUInt64LE());
  const half = 1n << (fractionBits - 1n);
  const fraction = pick([0n, 0n, 1n, half, half >> 1n, 2n * half - 1n, any, any, any]);
  return (BigInt(below(2) * (top + 1) + exponent) << fractionBits) | fraction;
}
