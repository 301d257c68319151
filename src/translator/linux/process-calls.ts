// System calls on memory and signals. Each gives the same result in every run.
import { alignUp, pageBytes } from "./heap.ts";
import { Exit, errors, type SystemCall } from "./process.ts";

const mapFlags = { fixed: 0x10, anonymous: 0x20 };

const accept: SystemCall = () => 0;
const ownId: SystemCall = () => 1;

export const processCalls = {
  mmap({ heap, memory, memoryEnd }, wanted, length, _protection, flags) {
    if (!(flags & mapFlags.anonymous) || length === 0) return errors.invalid;
    if (length < 0 || length > memoryEnd) return errors.noMemory;
    const size = alignUp(length, pageBytes);
    // A fixed address is one that the program has reserved before.
    const isFixed = (flags & mapFlags.fixed) !== 0;
    const address = isFixed ? wanted : heap.take(size);
    if (address < 0 || address + size > memoryEnd || !memory.reach(address + size)) {
      if (!isFixed) heap.release(address, size);
      return errors.noMemory;
    }
    memory.clear(address, size);
    return address;
  },

  munmap({ heap }, address, length) {
    if (address < 0 || length <= 0 || address % pageBytes !== 0) return errors.invalid;
    heap.release(address, alignUp(length, pageBytes));
    return 0;
  },

  // The C library turns to mmap when these fail.
  brk: () => errors.noMemory,
  mremap: () => errors.noMemory,
  mprotect: accept,
  madvise: accept,

  // There are no links, and no /proc in which a program could find its own file.
  readlinkat: () => errors.invalid,

  sigaltstack: accept,
  rt_sigaction: accept,
  rt_sigprocmask: accept,
  set_tid_address: ownId,
  getpid: ownId,
  getppid: ownId,
  gettid: ownId,

  tkill() {
    throw new Exit("signal");
  },

  exit_group(_, code) {
    throw new Exit(code & 255);
  },
} satisfies Record<string, SystemCall>;
