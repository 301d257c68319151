import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { constants, zstdCompress } from "node:zlib";
import { zipSync } from "fflate";
import { cacheDir, packageRoot } from "../../compiler/cache-dir.ts";
import type { CoreTool } from "../../compiler/core/host.ts";
import { packageDir, packageVersion } from "../../compiler/toolchain.ts";
import type { Kit } from "../../compiler/wasm/host.ts";
import { wasmName } from "../../compiler/wasm/unpack.ts";
import { hashFolders } from "../../compiler/workspace.ts";
import { makeKits, translatedPackage } from "./kits.ts";

export type PackedKits = Record<CoreTool, Buffer>;

const tools: CoreTool[] = ["bsc", "rescript-editor-analysis"];
const digest = (bytes: Buffer | string): Buffer => createHash("sha256").update(bytes).digest();
const sealBytes = digest("").length;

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

/** Changes with the packages that are read, and with the code that reads them. */
function version(): string {
  const folders = ["translator", "compiler/core", "compiler/wasm", "site/browser-compiler"];
  const code = hashFolders(
    folders.map((folder) => path.join(packageRoot, "src", folder)),
    /\.ts$/,
  );
  const binaries = hashFolders([packageDir(translatedPackage)], /(bsc|analysis)\.exe$/);
  const packages = ["@rescript/runtime", "@rescript/react", "fflate"];
  return digest([code, binaries, ...packages.map(packageVersion)].join()).toString("hex");
}

/** Undefined for a file that is missing, damaged or of another version. */
function readKept(file: string, key: string): Buffer | undefined {
  try {
    const kept = readFileSync(file);
    const [seal, packed] = [kept.subarray(0, sealBytes), kept.subarray(sealBytes)];
    return seal.equals(digest(key + digest(packed).toString("hex"))) ? packed : undefined;
  } catch {
    return undefined;
  }
}

function keep(file: string, key: string, packed: Buffer): void {
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, Buffer.concat([digest(key + digest(packed).toString("hex")), packed]));
  renameSync(draft, file);
}

/** The files that a reader's browser downloads. Making them takes half a minute, so they are cached. */
export async function packedKits(): Promise<PackedKits> {
  const [dir, key] = [path.join(cacheDir(), "browser-compiler"), version()];
  mkdirSync(dir, { recursive: true });
  let kits: ReturnType<typeof makeKits> | undefined;
  const entries = tools.map(async (tool) => {
    const kept = readKept(path.join(dir, tool), key);
    if (kept) return [tool, kept];
    kits ??= makeKits();
    const packed = await pack((await kits)[tool]);
    keep(path.join(dir, tool), key, packed);
    return [tool, packed];
  });
  return Object.fromEntries(await Promise.all(entries));
}
