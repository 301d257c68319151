// Reads a static AArch64 executable. Offsets are those of Elf64_Ehdr and Elf64_Shdr in elf(5).

export interface Section {
  name: string;
  address: number;
  size: number;
  /** Empty for a section that starts as zeros. */
  bytes: Uint8Array;
  isWritable: boolean;
  isCode: boolean;
}

export interface Executable {
  entry: number;
  /** Those that are loaded into memory, by address. */
  sections: Section[];
  /** The C library reads these as it starts. */
  programHeaders: { address: number; size: number; count: number; bytes: Uint8Array };
}

const fileHeader = {
  type: 16,
  machine: 18,
  entry: 24,
  programHeaders: 32,
  sectionHeaders: 40,
  programHeaderSize: 54,
  programHeaderCount: 56,
  sectionHeaderSize: 58,
  sectionCount: 60,
  namesSection: 62,
};
const sectionHeader = { name: 0, type: 4, flags: 8, address: 16, offset: 24, size: 32 };
const sectionFlags = { write: 1, alloc: 2, execute: 4 };
const sectionTypes = { dynamic: 6, zeros: 8 };
/** The magic number, then 64 bits and little-endian. */
const identity = "\x7fELF\x02\x01";
const [fixedAddressExecutable, aarch64] = [2, 183];

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function readExecutable(file: Uint8Array): Executable {
  const view = viewOf(file);
  const half = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  const text = (from: number, to: number): string => String.fromCharCode(...file.slice(from, to));
  const refuse = (): never => {
    throw new Error("Expected a static AArch64 executable, in ELF, at a fixed address.");
  };
  if (text(0, identity.length) !== identity || half(fileHeader.machine) !== aarch64) refuse();
  if (half(fileHeader.type) !== fixedAddressExecutable) refuse();

  const headerAt = (index: number): number =>
    long(fileHeader.sectionHeaders) + index * half(fileHeader.sectionHeaderSize);
  const names = long(headerAt(half(fileHeader.namesSection)) + sectionHeader.offset);
  const loaded = Array.from({ length: half(fileHeader.sectionCount) }, (_, index) =>
    headerAt(index),
  )
    .filter((at) => word(at + sectionHeader.flags) & sectionFlags.alloc)
    .map((at) => {
      const [type, flags] = [word(at + sectionHeader.type), word(at + sectionHeader.flags)];
      const [offset, size] = [long(at + sectionHeader.offset), long(at + sectionHeader.size)];
      const name = names + word(at + sectionHeader.name);
      if (type === sectionTypes.dynamic) refuse();
      return {
        name: text(name, file.indexOf(0, name)),
        address: long(at + sectionHeader.address),
        offset,
        size,
        bytes: file.subarray(offset, type === sectionTypes.zeros ? offset : offset + size),
        isWritable: (flags & sectionFlags.write) !== 0,
        isCode: (flags & sectionFlags.execute) !== 0,
      };
    })
    .sort((a, b) => a.address - b.address);

  // The start of the file is loaded with the first section, at the same distance from it.
  const first = loaded[0] ?? refuse();
  const offset = long(fileHeader.programHeaders);
  const [size, count] = [half(fileHeader.programHeaderSize), half(fileHeader.programHeaderCount)];
  const bytes = file.subarray(offset, offset + size * count);
  return {
    entry: long(fileHeader.entry),
    sections: loaded,
    programHeaders: { address: first.address - first.offset + offset, size, count, bytes },
  };
}

/** A program's instructions, from its first section of code to the end of its last. */
export interface Text {
  start: number;
  end: number;
  /** Zero between sections, and outside them. */
  wordAt(address: number): number;
}

export function textOf({ sections }: Executable): Text {
  const code = sections.filter(({ isCode }) => isCode);
  const start = Math.min(...code.map(({ address }) => address));
  const end = Math.max(...code.map(({ address, size }) => address + size));
  const bytes = new Uint8Array(end - start);
  for (const section of code) bytes.set(section.bytes, section.address - start);
  const view = viewOf(bytes);
  const wordAt = (address: number): number =>
    address >= start && address < end ? view.getUint32(address - start, true) : 0;
  return { start, end, wordAt };
}
