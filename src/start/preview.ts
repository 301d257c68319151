import { once } from "node:events";
import { type IncomingMessage, request, type ServerResponse } from "node:http";
import { connect } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { startChild } from "./child.ts";

const host = "127.0.0.1";

/** A development server in another process, which checks a page's examples when it is asked for. */
export interface Preview {
  /** Renders a page, so that the reader does not wait for it. False when that fails. */
  warmUp(route: string): Promise<boolean>;
  forward(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void>;
  /** Each open page holds one WebSocket to the development server. */
  forwardSocket(incoming: IncomingMessage, socket: Duplex, head: Buffer): Promise<void>;
  /** An open page may still load scripts, such as the editor's, so this waits until none is open. */
  stopWhenUnused(): Promise<void>;
  stop(): Promise<unknown>;
}

function answerUnavailable(outgoing: ServerResponse): void {
  if (outgoing.headersSent) return void outgoing.destroy();
  outgoing.writeHead(503, { "Content-Type": "text/plain", Refresh: "10" });
  outgoing.end("The preview has stopped. The terminal shows whether the build is still running.");
}

export function startPreview(): Preview {
  // The compiler for the browser is not translated yet, so editors use the service at this address.
  const env = { ...process.env, PUBLIC_COMPILER_URL: process.env.PUBLIC_COMPILER_URL || "/" };
  const child = startChild("The preview", "src/start/preview-process.ts", env);
  const listening: Promise<number | undefined> = Promise.race([
    once(child.process, "message").then(([port]) => port),
    child.ended.then(() => undefined),
  ]);
  let hasEnded = false;
  void child.ended.then(() => {
    hasEnded = true;
  });
  // Once the server has gone, its port may belong to another program.
  const currentPort = (): Promise<number | undefined> =>
    listening.then((port) => (hasEnded ? undefined : port));

  const openConnections = new Set<Duplex | ServerResponse>();
  let lastUsed = Date.now();
  function track(connection: Duplex | ServerResponse): void {
    openConnections.add(connection);
    connection.once("close", () => {
      openConnections.delete(connection);
      lastUsed = Date.now();
    });
  }

  return {
    async warmUp(route) {
      const port = await currentPort();
      const reply = port && (await fetch(`http://${host}:${port}${route}`).catch(() => undefined));
      if (!reply) return false;
      await reply.body?.cancel();
      return reply.ok;
    },

    async forward(incoming, outgoing) {
      track(outgoing);
      const port = await currentPort();
      if (outgoing.destroyed) return;
      if (!port) return answerUnavailable(outgoing);
      // With the original Host header, by which Vite refuses a page of another site.
      const { method, url: path, headers } = incoming;
      const sent = request({ host, port, method, path, headers, agent: false }, (reply) => {
        outgoing.writeHead(reply.statusCode ?? 502, reply.headers);
        reply.on("error", () => outgoing.destroy()).pipe(outgoing);
      });
      outgoing.once("close", () => sent.destroy());
      incoming.pipe(sent.on("error", () => answerUnavailable(outgoing)));
    },

    async forwardSocket({ method, url, headers }, socket, head) {
      track(socket.on("error", () => {}));
      const port = await currentPort();
      if (!port || socket.destroyed) return void socket.destroy();
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      const upstream = connect(port, host);
      upstream.write(`${method} ${url} HTTP/1.1\r\n${lines.join("")}\r\n`);
      upstream.write(head);
      pipeline(socket, upstream, socket, () => socket.destroy());
    },

    async stopWhenUnused() {
      const quietMs = 30_000;
      while (openConnections.size > 0 || Date.now() - lastUsed < quietMs) {
        await setTimeout(quietMs, undefined, { ref: false });
      }
      await child.stop();
    },

    stop: child.stop,
  };
}
