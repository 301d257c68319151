// System calls on paths. Each takes them from the working folder: none of the programs that this
// runs passes another folder's descriptor.
import { parentOf, resolvePath } from "./files.ts";
import { cString } from "./memory.ts";
import { errors, type Process, type SystemCall } from "./process.ts";

const openFlags = {
  anyWriting: 0o3,
  create: 0o100,
  exclusive: 0o200,
  truncate: 0o1000,
  append: 0o2000,
};
const modes = { file: 0o100644, folder: 0o040755 };
/** Offsets in AArch64's `struct stat`. */
const stat = { mode: 16, size: 48, end: 128 };

const pathAt = ({ folder, memory }: Process, address: number): string =>
  resolvePath(folder, memory.readText(address));

export function writeStat({ memory }: Process, to: number, size: number | "folder"): number {
  memory.clear(to, stat.end);
  memory.view.setUint32(to + stat.mode, size === "folder" ? modes.folder : modes.file, true);
  if (size !== "folder") memory.writeWords(to + stat.size, [size]);
  return 0;
}

function open(process: Process, path: string, flags: number): number {
  const { files, open: descriptors } = process;
  const has = (flag: keyof typeof openFlags): boolean => (flags & openFlags[flag]) !== 0;
  const found = files.get(path);
  if (!found && !(has("create") && files.get(parentOf(path)) === "folder")) return errors.noEntry;
  if (found && has("create") && has("exclusive")) return errors.exists;
  if (found === "folder" && has("anyWriting")) return errors.isFolder;
  const kept = found && found !== "folder" && !has("truncate") ? found : new Uint8Array();
  // A file that may change gets bytes of its own, as other file systems may share these.
  const bytes = has("anyWriting") ? new Uint8Array(kept) : kept;
  if (found !== "folder") files.set(path, bytes);
  const free = descriptors.indexOf(undefined);
  const descriptor = free < 0 ? descriptors.length : free;
  descriptors[descriptor] = {
    path,
    bytes,
    size: bytes.length,
    position: has("append") ? bytes.length : 0,
    isWritable: has("anyWriting"),
    names: found === "folder" ? files.namesIn(path) : undefined,
  };
  return descriptor;
}

export const fileCalls = {
  openat: (process, _from, path, flags) => open(process, pathAt(process, path), flags),

  newfstatat(process, _from, path, to) {
    const found = process.files.get(pathAt(process, path));
    if (!found) return errors.noEntry;
    return writeStat(process, to, found === "folder" ? found : found.length);
  },

  faccessat: (process, _from, path) =>
    process.files.get(pathAt(process, path)) ? 0 : errors.noEntry,

  mkdirat(process, _from, address) {
    const path = pathAt(process, address);
    if (process.files.get(path)) return errors.exists;
    if (process.files.get(parentOf(path)) !== "folder") return errors.noEntry;
    process.files.set(path, "folder");
    return 0;
  },

  unlinkat: (process, _from, path) =>
    process.files.delete(pathAt(process, path)) ? 0 : errors.noEntry,

  renameat(process, _from, oldPath, _to, newPath) {
    const found = process.files.get(pathAt(process, oldPath));
    if (!found || found === "folder") return found ? errors.isFolder : errors.noEntry;
    process.files.delete(pathAt(process, oldPath));
    process.files.set(pathAt(process, newPath), found);
    return 0;
  },

  chdir(process, path) {
    if (process.files.get(pathAt(process, path)) !== "folder") return errors.noEntry;
    process.folder = pathAt(process, path);
    return 0;
  },

  getcwd({ folder, memory }, to, room) {
    const path = cString(folder);
    if (path.length > room) return errors.outOfRange;
    memory.bytes.set(path, to);
    return path.length;
  },
} satisfies Record<string, SystemCall>;
