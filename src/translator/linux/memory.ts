const wasmPageBytes = 65_536;
/** Growing is slow, so it is done 4 MB at a time. */
const sparePages = 64;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A program's address space. Its views are replaced whenever it grows. */
export class Memory {
  readonly wasm: WebAssembly.Memory;
  bytes: Uint8Array<ArrayBuffer>;
  view: DataView;

  constructor(size: number) {
    this.wasm = new WebAssembly.Memory({ initial: Math.ceil(size / wasmPageBytes) });
    this.bytes = new Uint8Array(this.wasm.buffer);
    this.view = new DataView(this.wasm.buffer);
  }

  /** Whether every address below `end` now exists. */
  reach(end: number): boolean {
    if (end <= this.bytes.length) return true;
    try {
      this.wasm.grow(Math.ceil((end - this.bytes.length) / wasmPageBytes) + sparePages);
    } catch {
      return false;
    }
    this.bytes = new Uint8Array(this.wasm.buffer);
    this.view = new DataView(this.wasm.buffer);
    return true;
  }

  /** Throws a `RangeError` unless all of it exists. */
  range(address: number, length: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.wasm.buffer, address, length);
  }

  clear(address: number, length: number): void {
    this.range(address, length).fill(0);
  }

  readWord(address: number): number {
    return Number(this.view.getBigInt64(address, true));
  }

  writeWords(address: number, words: number[]): void {
    for (const [index, word] of words.entries()) {
      this.view.setBigInt64(address + 8 * index, BigInt(word), true);
    }
  }

  readText(address: number): string {
    return decoder.decode(this.range(address, this.bytes.indexOf(0, address) - address));
  }
}

/** As C holds it, with a zero at its end. */
export const cString = (text: string): Uint8Array => encoder.encode(`${text}\0`);
