import { type ChildProcess, spawn } from "node:child_process";
import { writeFile } from "node:fs";
import { getPriority } from "node:os";

export interface Command {
  file: string;
  args: string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
  memoryMb: number;
}

export interface Listener {
  data(stream: "stdout" | "stderr", chunk: Buffer): void;
  /** The code is null when a signal ended the program. */
  close(code: number | null): void;
}

export interface Launched {
  /** Of the process that leads the program's group. */
  pid: number | undefined;
  kill(): void;
}

export type Launch = (command: Command, listener: Listener) => Launched;

export const isWindows: boolean = process.platform === "win32";

/**
 * Only a shell can cap a child's memory, and only on Linux. Windows has no such cap, and macOS
 * does not count mapped memory towards it, so there the time limit alone stops a hungry process.
 */
export const memoryCap = (memoryMb: number): string =>
  `ulimit -c 0; ulimit -d ${memoryMb * 1024} 2>/dev/null`;

export function signalGroup(leader: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (leader.pid && !isWindows) process.kill(-leader.pid, signal);
    else leader.kill(signal);
  } catch {
    // The group has already ended.
  }
}

/** Linux shares the processors out by session first, and a detached child has a session of its own. */
export function passOnPriority({ pid }: ChildProcess): void {
  const nice = getPriority();
  if (nice > 0 && process.platform === "linux")
    writeFile(`/proc/${pid}/autogroup`, `${nice}`, () => {});
}

const running = new Set<ChildProcess>();
process.once("exit", () => {
  for (const child of running) signalGroup(child, "SIGKILL");
});

/** In a process group of its own, so that whatever the program starts ends with it. */
export const inOwnProcess: Launch = ({ file, args, cwd, env, memoryMb }, listener) => {
  const [program, words] = isWindows
    ? [file, args]
    : ["/bin/sh", ["-c", `${memoryCap(memoryMb)}; exec "$0" "$@"`, file, ...args]];
  const child = spawn(program, words, {
    cwd,
    env,
    detached: !isWindows,
    stdio: ["ignore", "pipe", "pipe"],
  });
  running.add(child);
  passOnPriority(child);
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk: Buffer) => listener.data(stream, chunk));
  }
  child.on("error", ({ message }) => listener.data("stderr", Buffer.from(message)));
  child.on("exit", () => signalGroup(child, "SIGKILL"));
  child.on("close", (code) => {
    running.delete(child);
    listener.close(code);
  });
  return {
    pid: child.pid,
    kill() {
      signalGroup(child, "SIGKILL");
      child.stdout.destroy();
      child.stderr.destroy();
    },
  };
};
