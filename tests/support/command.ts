import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

export const cli = [process.execPath, path.resolve("src/cli/main.ts")];

interface Options {
  cwd?: string;
  detached?: boolean;
  env?: Record<string, string | undefined>;
}

export function start([file = "", ...args]: string[], { cwd, env, detached }: Options = {}) {
  const variables = { ...process.env, FORCE_COLOR: undefined, ...env };
  return spawn(file, args, { cwd, detached, env: variables, stdio: ["ignore", "pipe", "pipe"] });
}

export async function run(command: string[], options?: Options) {
  const child = start(command, options);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}

/** What a command prints, when it has to succeed for a test to go on. */
export async function output(command: string[], options?: Options) {
  const { code, stdout, stderr } = await run(command, options);
  if (code !== 0) throw new Error(`${command.join(" ")} exited with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Starts a server, and waits for the address that it announces. */
export async function startServer(command: string[], options?: Options) {
  const child = start(command, options);
  const errors = text(child.stderr);
  const exited = once(child, "exit");
  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return (await exited)[0];
  };
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\/\/\S+/.exec(line) ?? [];
    if (url) return { url, pid: child.pid, stop };
  }
  throw new Error(`The server ended before it announced its address:\n${await errors}`);
}
