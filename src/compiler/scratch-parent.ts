import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Exports, link, type Workspace } from "./workspace.ts";

/** By the id of a workspace. */
const roots = new Map<string, string>();
const remove = (dir: string): void => rmSync(dir, { recursive: true, force: true });
process.once("exit", () => {
  for (const root of roots.values()) remove(root);
});

/** Linux's folder in memory is quicker than a disk, but containers often give it little room. */
function tempFolder(): string {
  try {
    const memory = "/dev/shm";
    accessSync(memory, constants.W_OK);
    const { bavail, bsize } = statfsSync(memory);
    return !process.env.TMPDIR && bavail * bsize > 2e9 ? memory : os.tmpdir();
  } catch {
    return os.tmpdir();
  }
}

/** A package with other `exports`. Its files stay behind one link, as Windows links only folders. */
function linkWithExports(dir: string, exports: Exports, at: string): void {
  link(dir, path.join(at, "package"));
  const intoLink = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(/^\.\//, "./package/") : value;
  writeFileSync(path.join(at, "package.json"), JSON.stringify({ exports }, intoLink));
}

function fill(root: string, { modulesDir, packages, exports }: Workspace): void {
  link(modulesDir, path.join(root, "node_modules"));
  for (const [name, dir] of Object.entries(packages)) {
    const at = path.join(root, "projects/node_modules", name);
    if (exports?.[name]) linkWithExports(dir, exports[name], at);
    else link(dir, at);
  }
  writeFileSync(path.join(root, "package.json"), '{"type":"module"}');
}

const isWhole = (root: string): boolean =>
  ["node_modules", "projects/node_modules", "package.json"].every((name) =>
    existsSync(path.join(root, name)),
  );

/**
 * One folder for each workspace and process, from which Node finds the workspace's packages.
 * It is made again when it has gone: systems clear their temporary folders under a running server.
 */
export function scratchParent(workspace: Workspace): string {
  let root = roots.get(workspace.id);
  if (root === undefined || !isWhole(root)) {
    if (root) remove(root);
    const temp = tempFolder();
    mkdirSync(temp, { recursive: true });
    root = realpathSync(mkdtempSync(path.join(temp, "rescript-handbook-")));
    roots.set(workspace.id, root);
    fill(root, workspace);
  }
  return path.join(root, "projects");
}
