import { promisify } from "node:util";
import { constants, zstdCompress } from "node:zlib";
import { zipSync } from "fflate";
import type { CoreTool } from "../../compiler/core/host.ts";
import { packageDir } from "../../compiler/toolchain.ts";
import type { Kit } from "../../compiler/wasm/host.ts";
import { wasmName } from "../../compiler/wasm/unpack.ts";
import { hashFolders } from "../../compiler/workspace.ts";
import { openByteCache } from "../../verify/cache.ts";
import { codeVersion } from "../../verify/code-version.ts";
import { makeKits, translatedPackage } from "./kits.ts";

export type PackedKits = Record<CoreTool, Buffer>;

const tools: CoreTool[] = ["bsc", "rescript-editor-analysis"];

function pack({ wasm, files }: Kit): Promise<Buffer> {
  // A fixed time, so that two builds give the same file.
  const archive = zipSync({ [wasmName]: wasm, ...files }, { level: 0, mtime: new Date(2000, 0) });
  // Told the size, and with a window that holds it all, the decoder fills one buffer: twice as quick.
  const windowLog = Math.ceil(Math.log2(archive.length));
  return promisify(zstdCompress)(archive, {
    pledgedSrcSize: archive.length,
    params: { [constants.ZSTD_c_compressionLevel]: 19, [constants.ZSTD_c_windowLog]: windowLog },
  });
}

/** The files that a reader's browser downloads. Making them takes half a minute, so they are cached. */
export async function packedKits(): Promise<PackedKits> {
  const cache = openByteCache(
    "browser-compiler",
    codeVersion(import.meta.url, ["@rescript/runtime", "@rescript/react"]),
    hashFolders([packageDir(translatedPackage)], /(bsc|analysis)\.exe$/),
  );
  let kits: ReturnType<typeof makeKits> | undefined;
  const entries = tools.map(async (tool) => {
    const kept = cache.get(tool);
    if (kept) return [tool, kept];
    kits ??= makeKits();
    const packed = await pack((await kits)[tool]);
    cache.set(tool, packed);
    return [tool, packed];
  });
  return Object.fromEntries(await Promise.all(entries));
}
