// System calls on memory, signals and time. Each gives the same result in every run.
import { alignUp, pageBytes } from "./heap.ts";
import { Exit, errors, type SystemCall } from "./process.ts";

const mapFlags = { fixed: 0x10, anonymous: 0x20 };
const structBytes = { timespec: 16, rusage: 144 };

const accept: SystemCall = () => 0;
const ownId: SystemCall = () => 1;

export const processCalls = {
  mmap({ heap, memory, memoryEnd }, wanted, length, _protection, flags) {
    if (!(flags & mapFlags.anonymous)) return errors.invalid;
    const size = alignUp(length >>> 0, pageBytes);
    // A fixed address is one that the program has reserved before.
    const address = flags & mapFlags.fixed ? wanted : heap.take(size);
    if (address + size > memoryEnd || !memory.reach(address + size)) {
      heap.release(address, size);
      return errors.noMemory;
    }
    memory.clear(address, size);
    return address;
  },

  munmap({ heap }, address, length) {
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

  clock_gettime({ memory }, _clock, to) {
    memory.clear(to, structBytes.timespec);
    return 0;
  },

  getrusage({ memory }, _who, to) {
    memory.clear(to, structBytes.rusage);
    return 0;
  },

  getrandom({ memory }, to, length) {
    memory.clear(to, length);
    return length;
  },

  tkill() {
    throw new Exit("signal");
  },

  exit_group(_, code) {
    throw new Exit(code & 255);
  },
} satisfies Record<string, SystemCall>;
