import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import type { BuildInfo } from "./build-info.ts";
import { createService } from "./service/app.ts";
import { createSite } from "./site.ts";

export interface Listening {
  url: string;
  /** Takes no more connections, and resolves once the requests in hand are answered. */
  close(): Promise<void>;
}

/** Longer than any compile may take. */
const graceMs = 15_000;

/** The compile service, at the root and under the site's base path. */
export async function serviceUnder(basePath: string): Promise<Hono> {
  const service = await createService();
  const app = new Hono().route("/", service);
  return basePath === "/" ? app : app.route(basePath, service);
}

/** A built site and the compile service, in one server. */
export async function siteServer(dir: string, info: BuildInfo): Promise<Server> {
  const app = (await serviceUnder(info.basePath)).route("/", createSite(dir, info));
  return createServer(getRequestListener(app.fetch));
}

/** Rejects with Node's error if the server cannot listen. */
export async function listen(
  server: Server,
  host: string,
  port: number,
  basePath: string,
): Promise<Listening> {
  await once(server.listen(port, host), "listening");
  const shownHost = host.includes(":") ? `[${host}]` : host;
  return {
    url: `http://${shownHost}:${(server.address() as AddressInfo).port}${basePath}`,
    async close() {
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const forced = setTimeout(() => server.closeAllConnections(), graceMs);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(idle);
      clearTimeout(forced);
    },
  };
}
