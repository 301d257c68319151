import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { markUsed } from "./cache-dir.ts";

/** A hash of what matters in a folder of the cache. */
type SealOf = (dir: string) => string;

function isIntact(dir: string, sealOf: SealOf): boolean {
  try {
    return readFileSync(path.join(dir, "seal"), "utf8") === sealOf(dir);
  } catch {
    return false;
  }
}

type Fill = (draft: string) => Promise<void>;

async function make(dir: string, sealOf: SealOf, fill: Fill): Promise<void> {
  const draft = mkdtempSync(`${dir}-draft-`);
  try {
    await fill(draft);
    writeFileSync(path.join(draft, "seal"), sealOf(draft));
    // Another process may have finished the same work meanwhile.
    if (isIntact(dir, sealOf)) return;
    rmSync(dir, { recursive: true, force: true });
    renameSync(draft, dir);
  } catch (error) {
    if (!isIntact(dir, sealOf)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

const inProgress = new Map<string, Promise<void>>();

/** Makes a folder whole or not at all, unless it is there and still matches its seal. */
export async function ensureSealed(dir: string, sealOf: SealOf, fill: Fill): Promise<void> {
  if (!inProgress.has(dir) && !isIntact(dir, sealOf)) {
    const making = make(dir, sealOf, fill).finally(() => inProgress.delete(dir));
    inProgress.set(dir, making);
  }
  await inProgress.get(dir);
  markUsed(dir);
}
