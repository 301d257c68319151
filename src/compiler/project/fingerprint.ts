import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { hashFolders, type Workspace } from "../workspace.ts";
import { ancestors, filesUnder } from "./folders.ts";
import { isInstalled, type Package } from "./packages.ts";
import type { Ppx } from "./ppx.ts";

/** What TypeScript may read of a package, and the locks that stand for what is installed. */
const isScriptOrLock = (file: string): boolean =>
  /\.([cm]?[jt]sx?|json|lock)$|-lock\.yaml$/.test(file);

/** For files that may be too large to read on each run. */
function stamp(file: string): string {
  const { size, mtimeMs } = statSync(file);
  return `${file}\0${size}\0${mtimeMs}\0`;
}

/** Less the build's own records, which change each time that it runs. */
function filesOf(dir: string): string[] {
  const records = /(^|[\\/])lib[\\/](bs[\\/]|ocaml[\\/]|rescript\.lock$)/;
  return [...filesUnder(dir)].filter((file) => !records.test(path.relative(dir, file)));
}

/** A ppx may be a script that starts another file of its package. */
function filesOfPpx({ program }: Ppx): string[] {
  const home = ancestors(program).find((dir) => existsSync(path.join(dir, "package.json")));
  return [program, ...(home ? filesOf(home) : [])];
}

/** Nothing tells what a ppx reads, so every file counts but the pages. */
const mayBeReadByPpx = (file: string): boolean => !/\.(mdx?|markdown)$/i.test(file);

/** A hash of all that an example can be compiled against in a project. */
export function fingerprint(
  workspace: Omit<Workspace, "id">,
  packages: Package[],
  ppxes: Ppx[],
): string {
  const hash = createHash("sha256").update(JSON.stringify(workspace));
  const builds = packages.map(({ builtDir }) => builtDir);
  hash.update(hashFolders(builds, /\.(cm[ij]|res)$/));

  // The first is the project itself, which counts wherever it lies.
  const own = packages.filter((each, index) => index === 0 || !isInstalled(each));
  const ownFiles = own.flatMap(({ dir }) => filesOf(dir));
  const manifests = Object.values(workspace.packages).map((dir) => path.join(dir, "package.json"));
  const read = new Set([...ownFiles.filter(isScriptOrLock), ...manifests.filter(existsSync)]);
  for (const file of read) hash.update(`${file}\0`).update(readFileSync(file));

  const forPpx = ppxes.length > 0 ? [...ownFiles, ...ppxes.flatMap(filesOfPpx)] : [];
  for (const file of forPpx.filter(mayBeReadByPpx)) if (!read.has(file)) hash.update(stamp(file));
  return hash.digest("hex");
}
