// Node copies its whole address space to start a process, which costs a quarter of a compile,
// and more in a large build. A shell that stays open starts one for almost nothing.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import { type Launch, memoryCap, passOnPriority, signalGroup } from "./launch.ts";

type Shell = ChildProcessWithoutNullStreams;

const idleMs = 1000;
const idle: { shell: Shell; memoryMb: number; timer: NodeJS.Timeout }[] = [];
const busy = new Set<Shell>();
process.once("exit", () => {
  for (const shell of busy) signalGroup(shell, "SIGKILL");
});

export const shellWord = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

function takeShell(memoryMb: number, env: NodeJS.ProcessEnv): Shell {
  const index = idle.findLastIndex((spare) => spare.memoryMb === memoryMb);
  const [spare] = index < 0 ? [] : idle.splice(index, 1);
  clearTimeout(spare?.timer);
  if (spare?.shell.stdin.writable) return spare.shell;
  const shell = spawn("/bin/sh", [], { env, detached: true });
  passOnPriority(shell);
  // A shell that fails also closes, which its job reports.
  for (const emitter of [shell, shell.stdin]) emitter.on("error", () => undefined);
  // While a job runs, its time limit keeps this process alive.
  for (const handle of [shell, ...shell.stdio]) (handle as Socket | undefined)?.unref();
  // On TERM the shell outlives its program, so that no zombie is left.
  shell.stdin.write(`${memoryCap(memoryMb)}; trap exit TERM\n`);
  return shell;
}

function giveBack(shell: Shell, memoryMb: number): void {
  const retire = (): void => {
    idle.splice(idle.indexOf(spare), 1);
    shell.stdin.end();
  };
  const spare = { shell, memoryMb, timer: setTimeout(retire, idleMs).unref() };
  idle.push(spare);
}

/** Passes a stream on up to the token, and then gives the three digits that follow it. */
function untilToken(
  token: string,
  onData: (chunk: Buffer) => void,
  onEnd: (status: number) => void,
): (chunk: Buffer) => void {
  const trailer = token.length + 3;
  let held = Buffer.alloc(0);
  return (chunk) => {
    const bytes = Buffer.concat([held, chunk]);
    held = bytes.subarray(-trailer);
    onData(bytes.subarray(0, bytes.length - held.length));
    const tail = held.toString("latin1");
    if (tail.length === trailer && tail.startsWith(token)) onEnd(Number(tail.slice(-3)));
  };
}

/** Every call must give the same `env`, as a shell keeps the one that it started with. */
export const inPooledShell: Launch = ({ file, args, cwd, env = {}, memoryMb }, listener) => {
  const shell = takeShell(memoryMb, env);
  const token = randomUUID();
  let open = 2;
  let forced: NodeJS.Timeout | undefined;

  function finish(code: number | null): void {
    clearTimeout(forced);
    busy.delete(shell);
    shell.off("close", onClose);
    for (const stream of [shell.stdout, shell.stderr]) stream.removeAllListeners("data");
    listener.close(code);
  }
  const onClose = (): void => finish(null);
  function onEnd(status: number): void {
    if (--open > 0 || forced) return;
    finish(status > 128 ? null : status);
    giveBack(shell, memoryMb);
  }

  busy.add(shell);
  shell.on("close", onClose);
  for (const stream of ["stdout", "stderr"] as const) {
    shell[stream].on(
      "data",
      untilToken(token, (chunk) => listener.data(stream, chunk), onEnd),
    );
  }
  const command = [file, ...args].map(shellWord).join(" ");
  const report = `printf '${token}%03d' $status`;
  shell.stdin.write(
    `cd ${shellWord(cwd)} && ${command} </dev/null; status=$?; ${report}; ${report} >&2\n`,
  );
  return {
    pid: shell.pid,
    kill() {
      signalGroup(shell, "SIGTERM");
      forced ??= setInterval(signalGroup, 250, shell, "SIGKILL");
    },
  };
};
