import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { onFreeCore } from "../../verify/verifier.ts";

// Brotli's top levels take forty times as long, to save a tenth.
const brotliOptions = { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } };

/** Writes a `.gz` and a `.br` beside each text file of some in a folder. */
export async function precompress(dir: string, files: string[]): Promise<void> {
  const texts = files.filter((file) => /\.(html|js|css|json|txt|xml|svg)$/.test(file));
  await onFreeCore.map(texts, async (name) => {
    const file = path.join(dir, name);
    const bytes = await readFile(file);
    await writeFile(`${file}.gz`, await promisify(gzip)(bytes));
    await writeFile(`${file}.br`, await promisify(brotliCompress)(bytes, brotliOptions));
  });
}
