// WebAssembly's binary format: https://webassembly.github.io/spec/core/binary/

/** Bytes, nested in any way, so that pieces are joined without being copied. */
export type Code = (number | Code)[];

export const types = {
  i32: 0x7f,
  i64: 0x7e,
  f64: 0x7c,
  none: 0x40,
  function: 0x60,
  reference: 0x70,
} as const;
export const kinds = { function: 0, memory: 2, global: 3 } as const;

const sectionIds = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
} as const;

// LEB128 puts seven bits in each byte, and sets the eighth when more follow.
const more = 128;

export function unsigned(value: number): number | Code {
  return value < more ? value : [(value % more) + more, unsigned(Math.floor(value / more))];
}

export function signed(value: bigint): number | Code {
  const low = Number(BigInt.asUintN(7, value));
  return value >= -64n && value < 64n ? low : [low + more, signed(value >> 7n)];
}

export function* readUnsigned(bytes: Uint8Array): Generator<number, undefined> {
  let [value, scale] = [0, 1];
  for (const byte of bytes) {
    value += (byte % more) * scale;
    scale *= more;
    if (byte >= more) continue;
    yield value;
    [value, scale] = [0, 1];
  }
}

export function flatten(code: Code): Uint8Array {
  const bytes: number[] = [];
  const visit = (part: Code): void => {
    for (const item of part) {
      if (typeof item === "number") bytes.push(item);
      else visit(item);
    }
  };
  visit(code);
  return new Uint8Array(bytes);
}

export function concat(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}

export const vector = (items: Code): Code => [unsigned(items.length), items];
export const name = (text: string): Code => vector([...new TextEncoder().encode(text)]);
export const sized = (bytes: Uint8Array): Uint8Array =>
  concat([flatten([unsigned(bytes.length)]), bytes]);

export const header: Uint8Array<ArrayBuffer> = new TextEncoder().encode("\0asm\x01\0\0\0");

function section(id: keyof typeof sectionIds, parts: Uint8Array[]): Uint8Array {
  return concat([Uint8Array.of(sectionIds[id]), sized(concat(parts))]);
}

export function listSection(id: keyof typeof sectionIds, items: (Code | Uint8Array)[]): Uint8Array {
  const parts = [[unsigned(items.length)], ...items];
  return section(
    id,
    parts.map((part) => (Array.isArray(part) ? flatten(part) : part)),
  );
}

export const customSection = (title: string, bytes: Uint8Array): Uint8Array =>
  section("custom", [flatten(name(title)), bytes]);
