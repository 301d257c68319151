import { statSync } from "node:fs";
import path from "node:path";

/** Files outside a program that its result depends on, each with the state in which it was. */
export type Reliance = Record<string, string>;

/** The time of the last change to an inode cannot be set back, as that of its content can. */
function stateOf(file: string): { state: string; changed: number; isFile: boolean } {
  try {
    const stats = statSync(file);
    const isFile = (stats.isFile() || stats.isDirectory()) && !/^\/(proc|sys)\//.test(file);
    return { state: `${stats.ino} ${stats.size} ${stats.ctimeMs}`, changed: stats.ctimeMs, isFile };
  } catch {
    return { state: "absent", changed: 0, isFile: true };
  }
}

/** A package's manifest decides which of its files a name stands for. */
function manifestsOf(files: string[]): string[] {
  const packageDir = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;
  return files.flatMap((file) => {
    const installed = packageDir.exec(file)?.[0];
    if (installed) return path.join(installed, "package.json");
    const above: string[] = [];
    for (let dir = path.dirname(file); dir !== path.dirname(dir); dir = path.dirname(dir)) {
      above.push(path.join(dir, "package.json"));
    }
    return above;
  });
}

/** Undefined when one of them is a device, or has changed since the run began. */
export function relianceOn(files: string[], startedAt: number): Reliance | undefined {
  const reliance: Reliance = {};
  for (const file of new Set([...files, ...manifestsOf(files)])) {
    const { state, changed, isFile } = stateOf(file);
    if (!isFile || changed >= startedAt) return undefined;
    reliance[file] = state;
  }
  return reliance;
}

export const stillHolds = (reliance: Reliance): boolean =>
  Object.entries(reliance).every(([file, state]) => stateOf(file).state === state);
