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

  clear(address: number, length: number): void {
    this.bytes.fill(0, address, address + length);
  }

  /** Of a 64-bit value, the half that an address or a size can use. */
  readWord(address: number): number {
    return this.view.getUint32(address, true);
  }

  writeWords(address: number, words: number[]): void {
    for (const [index, word] of words.entries()) {
      this.view.setBigInt64(address + 8 * index, BigInt(word), true);
    }
  }

  readText(address: number): string {
    return decoder.decode(this.bytes.subarray(address, this.bytes.indexOf(0, address)));
  }
}

/** As C holds it, with a zero at its end. */
export const cString = (text: string): Uint8Array => encoder.encode(`${text}\0`);
