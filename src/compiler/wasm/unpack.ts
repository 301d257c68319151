import { unzipSync } from "fflate";
import { decompress } from "fzstd";
import type { Kit } from "./host.ts";

export const wasmName = "tool.wasm";

/**
 * A kit travels as a zip of stored files, compressed whole with Zstandard. The page decompresses
 * it, as a static host may not, and gzip would make it a third larger.
 */
export function unpackKit(packed: Uint8Array): Kit {
  const { [wasmName]: wasm, ...files } = unzipSync(decompress(packed));
  if (!wasm) throw new Error(`Expected ${wasmName} in the compiler's archive.`);
  return { wasm: wasm as Uint8Array<ArrayBuffer>, files };
}
