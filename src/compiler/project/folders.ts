import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

/** The names in a folder, in order. None when there is no such folder. */
export const entriesOf = (dir: string): string[] =>
  existsSync(dir) ? readdirSync(dir).sort() : [];

/** A folder and all above it, the nearest first. */
export function ancestors(dir: string): string[] {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

/** The files under a folder, less hidden ones and installed packages. */
export function* filesUnder(dir: string): Generator<string> {
  for (const entry of readdirSync(dir, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) yield* filesUnder(path.join(dir, entry.name));
    else if (entry.isFile()) yield path.join(dir, entry.name);
  }
}
