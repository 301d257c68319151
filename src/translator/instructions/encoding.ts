// Names and bit patterns in this folder follow "Index by Encoding" in the Arm A64 Instruction Set
// Architecture (DDI 0602), so that each can be looked up there.
import type { Code } from "../wasm/binary.ts";
import type { Flags } from "./flags.ts";

/** Where an instruction stands. */
export interface Site {
  pc: number;
  flags: Flags;
  /** An address in or near the function, as an i32. */
  near(address: number): Code;
}

type FieldNames<Pattern extends string> = Pattern extends `${infer First} ${infer Rest}`
  ? FieldNames<First> | FieldNames<Rest>
  : Pattern extends `${infer Name}:${string}`
    ? Name
    : never;

export type Fields<Pattern extends string> = Record<FieldNames<Pattern>, number>;

export interface Shape<Pattern extends string = string> {
  /** The bits that the pattern fixes, and their values. */
  mask: number;
  value: number;
  /** Undefined when the word is not of this shape. */
  match(word: number): Fields<Pattern> | undefined;
}

/** A pattern lists the 32 bits from the highest: fixed bits as they are, fields as `name:width`. */
export function shape<Pattern extends string>(pattern: Pattern): Shape<Pattern> {
  const fields: { name: string; lowest: number; width: number }[] = [];
  let [mask, value, lowest] = [0, 0, 32];
  for (const part of pattern.split(" ")) {
    const [name = "", written] = part.split(":");
    const width = written ? Number(written) : part.length;
    lowest -= width;
    if (written) fields.push({ name, lowest, width });
    else {
      mask |= (2 ** width - 1) << lowest;
      value |= Number.parseInt(part, 2) << lowest;
    }
  }
  if (lowest !== 0) throw new Error(`Expected 32 bits in "${pattern}", but found ${32 - lowest}.`);
  function match(word: number): Fields<Pattern> | undefined {
    if ((word & mask) !== value) return undefined;
    const found: Record<string, number> = {};
    for (const { name, lowest, width } of fields)
      found[name] = (word >>> lowest) & (2 ** width - 1);
    return found as Fields<Pattern>;
  }
  return { mask, value, match };
}

export interface Encoding<Meaning = Code, Context = Site> {
  name: string;
  mask: number;
  value: number;
  /** Undefined for a word of another shape, and for a form that is not implemented. */
  read(word: number, context: Context): Meaning | undefined;
}

export function encoding<Pattern extends string, Meaning = Code, Context = Site>(
  name: string,
  pattern: Pattern | Shape<Pattern>,
  meaning: (fields: Fields<Pattern>, context: Context) => Meaning | undefined,
): Encoding<Meaning, Context> {
  const { mask, value, match } = typeof pattern === "string" ? shape(pattern) : pattern;
  function read(word: number, context: Context): Meaning | undefined {
    const fields = match(word);
    return fields && meaning(fields, context);
  }
  return { name, mask, value, read };
}

/** Reads a word by the first encoding that knows it. Its top byte rules out most of them. */
export function decoder<Meaning, Context>(
  encodings: Encoding<Meaning, Context>[],
): Encoding<Meaning, Context>["read"] {
  const byTopByte = Array.from({ length: 256 }, (_, top) =>
    encodings.filter(({ mask, value }) => (top & (mask >>> 24)) === value >>> 24),
  );
  return (word, context) => {
    for (const { read } of byTopByte[word >>> 24] ?? []) {
      const meaning = read(word, context);
      if (meaning) return meaning;
    }
    return undefined;
  };
}

/** A field of some width, read as two's complement. */
export const signedField = (field: number, width: number): number =>
  (field << (32 - width)) >> (32 - width);

export const highestBit = (field: number): number => 31 - Math.clz32(field);
