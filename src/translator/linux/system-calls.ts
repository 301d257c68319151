import { changingCalls } from "./changing-calls.ts";
import { descriptorCalls } from "./descriptor-calls.ts";
import { fileCalls } from "./file-calls.ts";
import { errors, type Process, type SystemCall } from "./process.ts";
import { processCalls } from "./process-calls.ts";

const calls = { ...descriptorCalls, ...fileCalls, ...processCalls, ...changingCalls };

/** From Linux's include/uapi/asm-generic/unistd.h. */
const names: Record<number, keyof typeof calls> = {
  17: "getcwd",
  25: "fcntl",
  29: "ioctl",
  34: "mkdirat",
  35: "unlinkat",
  38: "renameat",
  48: "faccessat",
  49: "chdir",
  56: "openat",
  57: "close",
  61: "getdents64",
  62: "lseek",
  63: "read",
  64: "write",
  66: "writev",
  78: "readlinkat",
  79: "newfstatat",
  80: "fstat",
  94: "exit_group",
  96: "set_tid_address",
  113: "clock_gettime",
  130: "tkill",
  132: "sigaltstack",
  134: "rt_sigaction",
  135: "rt_sigprocmask",
  165: "getrusage",
  172: "getpid",
  173: "getppid",
  178: "gettid",
  214: "brk",
  215: "munmap",
  216: "mremap",
  222: "mmap",
  226: "mprotect",
  233: "madvise",
  278: "getrandom",
};

export function systemCall(process: Process, number: number, args: number[]): number {
  const name = names[number];
  if (!name) return errors.notImplemented;
  const call: SystemCall = calls[name];
  try {
    return call(process, ...args);
  } catch (error) {
    // Typed arrays throw this for an address outside the memory.
    if (error instanceof RangeError) return errors.badAddress;
    throw error;
  }
}

/** Whether a call gives the same result in every run. A C library seeks its streams at first. */
export function isStartUp(number: number): boolean {
  const name = names[number];
  return name === undefined || name === "lseek" || name in processCalls;
}
