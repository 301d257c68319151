import path from "node:path";
import type { Finished } from "./core/host.ts";
import { LimitError, type Limits, ranOutOfMemory, toolLimits } from "./core/limits.ts";
import { inOwnProcess, isWindows, type Launch } from "./launch.ts";
import { inPooledShell } from "./shell-pool.ts";
import { startTimeLimit } from "./time-limit.ts";
import { runtimeDir, type Tool, toolPath } from "./toolchain.ts";

export interface RunOptions {
  cwd: string;
  limits?: Limits;
  env?: NodeJS.ProcessEnv;
}

/** Runs a program to its end. Rejects with a `LimitError`, or the signal's reason, once it is dead. */
export function runProcess(
  file: string,
  args: string[],
  { cwd, env, limits = toolLimits }: RunOptions,
  launch: Launch = inOwnProcess,
): Promise<Finished> {
  return new Promise((resolve, reject) => {
    limits.signal?.throwIfAborted();
    const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let stoppedBy: unknown;

    const command = { file, args, cwd: path.resolve(cwd), env, memoryMb: limits.memoryMb };
    const { pid, kill } = launch(command, {
      data(stream, chunk) {
        size += chunk.length;
        if (size > limits.outputBytes) stop(new LimitError("output", limits));
        else output[stream].push(chunk);
      },
      close(code) {
        cancelTimeLimit();
        limits.signal?.removeEventListener("abort", abort);
        const stdout = Buffer.concat(output.stdout).toString();
        const finished = { code, stdout, stderr: Buffer.concat(output.stderr).toString() };
        if (stoppedBy) reject(stoppedBy);
        else if (ranOutOfMemory(finished)) reject(new LimitError("memory", limits));
        else resolve(finished);
      },
    });
    const stop = (reason: unknown): void => {
      stoppedBy ??= reason;
      kill();
    };
    const abort = (): void => stop(limits.signal?.reason);
    const cancelTimeLimit = startTimeLimit(pid, limits.timeoutMs, () =>
      stop(new LimitError("time", limits)),
    );
    limits.signal?.addEventListener("abort", abort);
  });
}

type ToolOptions = Omit<RunOptions, "env">;

const toolEnv = {
  ...process.env,
  RESCRIPT_RUNTIME: runtimeDir,
  NO_COLOR: "1",
};

/** Runs one of ReScript's binaries. */
export function runTool(tool: Tool, args: string[], options: ToolOptions): Promise<Finished> {
  const launch = isWindows ? inOwnProcess : inPooledShell;
  return runProcess(toolPath(tool), args, { ...options, env: toolEnv }, launch);
}

/** What a tool prints, for calls that are expected to succeed. */
export async function toolOutput(
  tool: Tool,
  args: string[],
  options: ToolOptions,
): Promise<string> {
  const { code, stdout, stderr } = await runTool(tool, args, options);
  if (code !== 0) throw new Error(`${tool} ${args.join(" ")} failed:\n${stderr}${stdout}`);
  return stdout;
}
