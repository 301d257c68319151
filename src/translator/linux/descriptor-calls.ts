// System calls on open files.
import { writeStat } from "./file-calls.ts";
import { alignUp } from "./heap.ts";
import { cString } from "./memory.ts";
import { Exit, errors, type OpenFile, type Process, type SystemCall } from "./process.ts";

/** Offsets in `struct linux_dirent64` and `struct iovec`. */
const dirent = { length: 16, name: 19 };
const iovec = { address: 0, length: 8, end: 16 };

const onFile =
  (use: (process: Process, file: OpenFile, ...args: number[]) => number): SystemCall =>
  (process, descriptor, ...args) => {
    const file = process.open[descriptor];
    return file ? use(process, file, ...args) : errors.badDescriptor;
  };

function write(process: Process, file: OpenFile, from: number, length: number): number {
  if (!file.isWritable) return errors.badDescriptor;
  const written = process.memory.range(from, length);
  if (!file.path) process.outputLeft -= length;
  if (process.outputLeft < 0) throw new Exit("output limit");
  file.size = Math.max(file.size, file.position + length);
  if (file.size > file.bytes.length) {
    const larger = new Uint8Array(2 * file.size);
    larger.set(file.bytes);
    file.bytes = larger;
  }
  file.bytes.set(written, file.position);
  file.position += length;
  if (file.path) process.files.set(file.path, file.bytes.subarray(0, file.size));
  return length;
}

export const descriptorCalls = {
  read: onFile(({ memory }, file, to, length) => {
    if (file.names) return errors.isFolder;
    const part = file.bytes.subarray(file.position, Math.min(file.position + length, file.size));
    memory.bytes.set(part, to);
    file.position += part.length;
    return part.length;
  }),

  write: onFile(write),

  writev: onFile((process, file, list, count) => {
    let total = 0;
    for (let at = list; at < list + count * iovec.end; at += iovec.end) {
      const from = process.memory.readWord(at + iovec.address);
      const written = write(process, file, from, process.memory.readWord(at + iovec.length));
      if (written < 0) return written;
      total += written;
    }
    return total;
  }),

  lseek: onFile((_, file, distance, whence) => {
    const origin = [0, file.position, file.size][whence];
    if (origin === undefined || origin + distance < 0) return errors.invalid;
    file.position = origin + distance;
    return file.position;
  }),

  fstat: onFile((process, file, to) => writeStat(process, to, file.names ? "folder" : file.size)),

  getdents64: onFile(({ memory }, folder, to, room) => {
    let used = 0;
    for (const name of folder.names?.slice(folder.position).map(cString) ?? []) {
      const [at, length] = [to + used, alignUp(dirent.name + name.length, 8)];
      if (used + length > room) break;
      folder.position++;
      memory.clear(at, length);
      // The entry's inode and the position after it, of which a reader needs only the first not 0.
      memory.writeWords(at, [folder.position, folder.position]);
      memory.view.setUint16(at + dirent.length, length, true);
      memory.bytes.set(name, at + dirent.name);
      used += length;
    }
    return used;
  }),

  close({ open }, descriptor) {
    if (!open[descriptor]) return errors.badDescriptor;
    open[descriptor] = undefined;
    return 0;
  },

  fcntl: onFile(() => 0),
  ioctl: onFile(() => errors.notTerminal),
} satisfies Record<string, SystemCall>;
