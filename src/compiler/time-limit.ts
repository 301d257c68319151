// A program that is slow because the machine is busy has done nothing wrong. So a time limit leaves
// out the time in which its program was ready to run and had no processor.
import { readdirSync, readFileSync } from "node:fs";
import os from "node:os";

/** Lets in an answer that arrived while this process was itself busy. */
const graceMs = 100;

function readProcFile(pid: number | string, name: string): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return undefined;
  }
}

/** How long a process has waited for a processor since it started. Only Linux tells. */
function queuedMs(pid: number | string): number | undefined {
  const nanoseconds = readProcFile(pid, "schedstat")?.split(" ")[1];
  return nanoseconds === undefined ? undefined : Number(nanoseconds) / 1e6;
}

/** The other processes in the group that a process leads. */
function groupOf(leader: number): string[] {
  // The group is the third field after the program's name, which may hold any character.
  const leaderOf = (pid: string): number =>
    Number(readProcFile(pid, "stat")?.split(") ").at(-1)?.split(" ")[2]);
  const pids = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
  return pids.filter((pid) => Number(pid) !== leader && leaderOf(pid) === leader);
}

/** Elsewhere the load average gives an estimate. Windows has none, and reports 0. */
function busyShare(): number {
  const [load = 0] = os.loadavg();
  return Math.max(0, 1 - os.availableParallelism() / load);
}

/** Calls `onExpiry` once a process and its group have had `limitMs`. The result cancels that. */
export function startTimeLimit(
  pid: number | undefined,
  limitMs: number,
  onExpiry: () => void,
): () => void {
  const start = performance.now();
  const queuedAtStart = pid === undefined ? undefined : queuedMs(pid);

  function timeLeft(): number {
    const elapsed = performance.now() - start;
    if (pid === undefined || queuedAtStart === undefined) {
      return limitMs - elapsed * (1 - busyShare());
    }
    const others = groupOf(pid).map((other) => queuedMs(other) ?? 0);
    return limitMs - elapsed + Math.max(0, (queuedMs(pid) ?? 0) - queuedAtStart, ...others);
  }

  function check(): void {
    const left = timeLeft();
    timer = left > graceMs ? setTimeout(check, left) : setTimeout(onExpiry, graceMs);
  }
  let timer = setTimeout(check, limitMs);
  return () => clearTimeout(timer);
}
