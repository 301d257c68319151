import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";

export interface Child {
  process: ChildProcess;
  /** `stopped` means by `stop`, or by Ctrl+C, which reaches every process in the terminal. */
  ended: Promise<"done" | "failed" | "stopped">;
  stop(): Promise<unknown>;
}

/** Runs a script that prints to this terminal. It should call `endWithParent`. */
export function startChild(name: string, script: string, env = process.env): Child {
  const child = fork(script, { env, stdio: ["ignore", "inherit", "inherit", "ipc"] });
  let isUnwanted = false;
  const ended: Child["ended"] = once(child, "exit").then(([code, signal]) => {
    if (code === 0) return "done";
    if (isUnwanted || signal === "SIGINT" || code === 128 + constants.signals.SIGINT)
      return "stopped";
    console.error(`${name} ended with ${signal ? `the signal ${signal}` : `exit code ${code}`}.`);
    return "failed";
  });
  return {
    process: child,
    ended,
    stop() {
      isUnwanted = true;
      // On Windows a signal would give the script no chance to stop what it has started.
      if (child.connected) child.disconnect();
      return ended;
    },
  };
}

/** Exits when the parent stops this child, and also when the parent is killed. */
export function endWithParent(): void {
  if (!process.channel) return;
  process.on("disconnect", () => process.exit(143));
  process.channel.unref();
}
