import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";

export interface Child {
  process: ChildProcess;
  /** `stopped` means by a signal, such as the one that Ctrl+C sends to every process. */
  ended: Promise<"done" | "failed" | "stopped">;
  stop(): Promise<unknown>;
}

/** Runs a script that prints to this terminal. It should call `endWithParent`. */
export function startChild(script: string, args: string[] = [], env = process.env): Child {
  const child = fork(script, args, { env, stdio: ["ignore", "inherit", "inherit", "ipc"] });
  const ended: Child["ended"] = once(child, "exit").then(([code, signal]) => {
    if (code === 0) return "done";
    return code > 128 || /^SIG(?:HUP|INT|TERM)$/.test(signal) ? "stopped" : "failed";
  });
  return {
    process: child,
    ended,
    stop() {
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
