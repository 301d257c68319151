import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { getMimeType } from "hono/utils/mime";

export interface PlainHost {
  url: string;
  /** The size of each reply's body so far, by path and in order. */
  sent: { route: string; bytes: number }[];
  /** Changes what is sent for a route. Fewer bytes than the file's cut the connection, and none is a 503. */
  tamper?(route: string, file: Buffer): Buffer | Promise<Buffer>;
  close(): void;
}

/** Serves a folder's files as they are: no compression, no cache header, and no service. */
export async function plainHost(dir: string, basePath = "/"): Promise<PlainHost> {
  const server = createServer(async (request, response) => {
    const route = new URL(request.url ?? "", "http://host").pathname;
    const file = path.join(
      dir,
      route.slice(basePath.length),
      route.endsWith("/") ? "index.html" : "",
    );
    const isServed = request.method === "GET" && route.startsWith(basePath);
    const bytes = isServed && (await readFile(file).catch(() => undefined));
    if (!bytes) return void response.writeHead(404).end("Not found");
    const body = (await host.tamper?.(route, bytes)) ?? bytes;
    host.sent.push({ route, bytes: body.length });
    if (body.length === 0 && bytes.length > 0) return void response.writeHead(503).end();
    response.setHeader("Content-Type", getMimeType(file) ?? "application/octet-stream");
    response.setHeader("Content-Length", bytes.length);
    if (body.length === bytes.length) response.end(body);
    else response.write(body, () => setTimeout(() => response.destroy(), 500));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host: PlainHost = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${basePath}`,
    sent: [],
    close: () => server.close().closeAllConnections(),
  };
  return host;
}
