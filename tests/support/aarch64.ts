import { Files } from "../../src/translator/linux/files.ts";
import { Program } from "../../src/translator/linux/program.ts";
import { translate } from "../../src/translator/translate.ts";

/** Each instruction is its word in hexadecimal, and then its assembly for the reader. */
export const words = (listing: string): number[] =>
  listing.split("; ").map((text) => Number.parseInt(text, 16));

export const [codeAddress, dataAddress] = [0x20_1000, 0x10_0000];

/** A static executable with these instructions, and these bytes as its data. Linux runs it too. */
export function executable(words: number[], data: Buffer = Buffer.alloc(4096)): Buffer {
  const code = Buffer.from(Uint32Array.from(words).buffer);
  const names = Buffer.from(".text\0.data\0");
  const fields = (sizes: string, values: number[]) =>
    Buffer.concat(
      values.map((value, index) =>
        Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, Number(sizes[index])),
      ),
    );
  const page = (bytes: Buffer) => Buffer.concat([bytes], Math.ceil(bytes.length / 4096) * 4096);
  const [namesAt, dataAt] = [512, 4096];
  const codeAt = dataAt + page(data).length;
  const section = (name: number, flags: number, address: number, at: number, size: number) =>
    Buffer.concat([fields("448888", [name, 1, flags, address, at, size])], 64);
  const segment = (flags: number, address: number, at: number, size: number) =>
    fields("44888888", [1, flags, at, address, address, size, size, 4096]);
  const headers = [
    Buffer.concat([Buffer.from("\x7fELF\x02\x01\x01")], 16),
    fields("2248884222222", [2, 183, 1, codeAddress, 64, 176, 0, 64, 56, 2, 64, 3, 2]),
    segment(6, dataAddress, dataAt, data.length),
    segment(5, codeAddress, codeAt, code.length),
    section(0, 6, codeAddress, codeAt, code.length),
    section(6, 3, dataAddress, dataAt, data.length),
    section(0, 0, 0, namesAt, names.length),
  ];
  const head = Buffer.concat([Buffer.concat(headers, namesAt), names]);
  return Buffer.concat([page(head), page(data), code]);
}

export function load(file: Uint8Array, options?: { snapshots: number }) {
  const program = new Program(new WebAssembly.Module(translate(file)), options);
  return (files = new Files(), args = ["test"]) =>
    program.run({ args, env: {}, files, folder: "/", memoryBytes: 1e7, outputBytes: 1e6 });
}
