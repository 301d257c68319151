import { accessSync, constants, mkdirSync, utimesSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const packageRoot: string = fileURLToPath(new URL("../../", import.meta.url));

function firstWritable(candidates: string[]): string {
  for (const dir of candidates) {
    try {
      mkdirSync(dir, { recursive: true });
      accessSync(dir, constants.W_OK);
      return dir;
    } catch {
      // A global install is often read-only.
    }
  }
  throw new Error(`Cannot write to ${candidates.join(" or ")}. Set HANDBOOK_CACHE_DIR.`);
}

/** Where results are kept between runs. Anything in it may be deleted between runs. */
export function cacheDir(): string {
  const chosen = process.env.HANDBOOK_CACHE_DIR;
  return firstWritable(
    chosen
      ? [path.resolve(chosen)]
      : [path.join(packageRoot, ".cache"), path.join(os.homedir(), ".cache", "rescript-handbook")],
  );
}

/** Saves an entry of the cache from being pruned. */
export function markUsed(entry: string): void {
  try {
    utimesSync(entry, new Date(), new Date());
  } catch {
    // It is another user's, who will not let it be pruned either.
  }
}
