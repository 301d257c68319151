import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import path from "node:path";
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
  const exited = once(child, "exit");
  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return (await exited)[0];
  };
  let said = "";
  const heard = new EventEmitter();
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk) => {
      said += chunk;
      heard.emit("more");
    });
  }
  const closed = once(child, "close").then(() => "closed");
  /** Resolves with the match, once the server has printed it on either stream. */
  async function says(words: RegExp): Promise<string> {
    for (;;) {
      const [found] = words.exec(said) ?? [];
      if (found) return found;
      const next = await Promise.race([once(heard, "more"), closed]);
      if (next === "closed") throw new Error(`The server ended before it said ${words}:\n${said}`);
    }
  }
  return { url: await says(/http:\/\/[^\s"\\]+(?=[\s"\\])/), pid: child.pid, stop, says };
}
