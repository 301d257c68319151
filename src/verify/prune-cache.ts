import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { cacheDir } from "../compiler/cache-dir.ts";
import { cacheNames, versionLength } from "./cache.ts";

const dayMs = 24 * 60 * 60 * 1000;
const mostUnusedMs = 30 * dayMs;
/** Two, so that going back to the other of two branches costs no cold build. */
const keptVersions = 2;

// The cache may be in a folder that also holds other things, so only these names are removed.
const entryName = /^(?:[\da-f]{12}-)?[\da-f]{64}(?:\.[\da-f-]{36})?$/;
const builtPackageName = /^(?:workspace|package)-[\da-f]{12}$/;
/** What an interrupted build of a package leaves. */
const draftName = /^(?:workspace|package)-[\da-f]{12}-draft-\w{6}$/;
/** Node's own cache of compiled scripts has a folder for each version of Node. */
const compileCacheName = /^v\d+\.\d+\.\d+-\w+-[\da-f]{8}/;

const lastUsed = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function listed(dir: string, name: RegExp): string[] {
  try {
    return readdirSync(dir).flatMap((each) => (name.test(each) ? path.join(dir, each) : []));
  } catch {
    return [];
  }
}

/** The entries that code other than the most recently used has made. */
function ofOldVersions(entries: string[]): string[] {
  const versionOf = (file: string): string => path.basename(file).slice(0, versionLength);
  const byUse = entries.map((file) => ({ file, at: lastUsed(file) })).sort((a, b) => b.at - a.at);
  const recent = [...new Set(byUse.map(({ file }) => versionOf(file)))].slice(0, keptVersions);
  return entries.filter((file) => !recent.includes(versionOf(file)));
}

/** Removes what old code has stored, and whatever has not been used for a month. */
export function pruneCache(dir: string = cacheDir()): void {
  const entries = cacheNames.map((name) => listed(path.join(dir, name), entryName));
  const scripts = listed(path.join(dir, "node"), compileCacheName).flatMap((folder) =>
    listed(folder, /^[\da-f]{8}$/),
  );
  const unused = [...entries.flat(), ...scripts, ...listed(dir, builtPackageName)].filter(
    (file) => Date.now() - lastUsed(file) > mostUnusedMs,
  );
  const drafts = listed(dir, draftName).filter((draft) => Date.now() - lastUsed(draft) > dayMs);
  try {
    for (const file of [...unused, ...drafts, ...entries.flatMap(ofOldVersions)]) {
      rmSync(file, { recursive: true, force: true });
    }
    writeFileSync(path.join(dir, "last-pruned"), "");
  } catch {
    // Another user's file, or one that is open on Windows. It only takes up room.
  }
}

/** For a command that may run many times a day, and has to be quick. */
export function pruneCacheDaily(): void {
  if (Date.now() - lastUsed(path.join(cacheDir(), "last-pruned")) > dayMs) pruneCache();
}
