import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import { UsageError } from "../compiler/usage-error.ts";
import { builtSiteDir, readBuildInfo } from "../server/build-info.ts";
import { type Listening, listen, siteServer } from "../server/listen.ts";
import { nextSignal } from "./exit-on-signals.ts";
import { keepHeapSmall } from "./keep-heap-small.ts";

function openBrowser(url: string): void {
  const openers: Record<string, string> = { darwin: "open", win32: "explorer" };
  spawn(openers[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    .on("error", () => console.error("Found no way to open a browser. Open the address yourself."))
    .unref();
}

function whyNotListening(
  { code }: NodeJS.ErrnoException,
  host: string,
  port: number,
): string | undefined {
  const another = "Choose another with --port or PORT.";
  if (code === "EADDRINUSE") return `Port ${port} is already in use on ${host}. ${another}`;
  if (code === "EACCES") return `This user may not listen on port ${port}. ${another}`;
  const isHost = ["EADDRNOTAVAIL", "ENOTFOUND", "EAI_AGAIN"].includes(code ?? "");
  return isHost ? `${host} is not an address of this machine. Check --host and HOST.` : undefined;
}

export interface ServeOptions {
  host: string;
  port: number;
  open?: boolean;
}

export function serveOptions(args: string[]): ServeOptions {
  const options = {
    port: { type: "string", default: process.env.PORT || "4321" },
    host: { type: "string", default: process.env.HOST || "127.0.0.1" },
    open: { type: "boolean" },
  } as const;
  const { host, port, open } = parseArgs({ args, options }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new UsageError(`Expected a port from 0 to 65535, but found "${port}".`);
  }
  if (!host) throw new UsageError("Expected an address after --host.");
  return { host, port: Number(port), open };
}

/** Returns the exit code once the server has stopped. */
export async function serveUntilStopped(
  { host, port, open }: ServeOptions,
  start: (host: string, port: number) => Promise<Listening>,
): Promise<number> {
  keepHeapSmall();
  try {
    const server = await start(host, port);
    const stopped = nextSignal();
    console.log(`The ReScript Handbook is at ${server.url}`);
    if (open) openBrowser(server.url);
    await stopped;
    await server.close();
    return 0;
  } catch (error) {
    // The help says nothing of the service's settings, so this error does not point to it.
    const reason =
      error instanceof UsageError
        ? error.message
        : whyNotListening(error as NodeJS.ErrnoException, host, port);
    if (!reason) throw error;
    console.error(reason);
    return 1;
  }
}

/** Serves the built site, and returns the exit code. */
export async function serve(args: string[]): Promise<number> {
  const options = serveOptions(args);
  const info = readBuildInfo(builtSiteDir);
  if (!info) {
    console.error(`There is no finished build in ${builtSiteDir}. Run "npm run build" first.`);
    return 1;
  }
  return serveUntilStopped(options, async (host, port) =>
    listen(await siteServer(builtSiteDir, info), host, port, info.basePath),
  );
}
