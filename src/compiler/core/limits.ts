import type { Finished } from "./host.ts";

export interface Limits {
  timeoutMs: number;
  memoryMb: number;
  outputBytes: number;
  /** Stops the process when the caller no longer wants its answer. */
  signal?: AbortSignal;
}

export interface RequestLimits extends Limits {
  /** Of each source, in UTF-8. */
  sourceBytes: number;
}

/** For what an author wrote. */
export const toolLimits: Limits = { timeoutMs: 30_000, memoryMb: 1024, outputBytes: 32_000_000 };

/** For what a reader wrote. The time is for all of a request, and the output for its reply too. */
export const requestLimits: RequestLimits = {
  sourceBytes: 100_000,
  timeoutMs: 5_000,
  memoryMb: 512,
  outputBytes: 1_000_000,
};

export class LimitError extends Error {
  readonly limit: "time" | "memory" | "output";

  constructor(limit: LimitError["limit"], limits: Limits) {
    super(
      {
        time: `it took longer than ${limits.timeoutMs / 1000} s`,
        memory: `it needed more than ${limits.memoryMb} MB of memory`,
        output: `it wrote more than ${limits.outputBytes / 1000} kB`,
      }[limit],
    );
    this.limit = limit;
  }

  /** What a reader is told. */
  get sentence(): string {
    return `The compiler was stopped because ${this.message}.`;
  }
}

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

/** A code frame may quote any words, so only a crash counts as running out of memory. */
export function ranOutOfMemory({ code, stderr }: Finished): boolean {
  const crashed = code === null || stderr.startsWith("Fatal error");
  return crashed && /out.of.memory|allocation fail|cannot allocate|bad_alloc/i.test(stderr);
}
