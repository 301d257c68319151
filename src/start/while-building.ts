import { createServer, type RequestListener } from "node:http";
import { constants, setPriority } from "node:os";
import { getRequestListener } from "@hono/node-server";
import { basePath } from "../markdown/base-path.ts";
import { builtSiteDir, readBuildInfo } from "../server/build-info.ts";
import { type Listening, listen, serviceUnder } from "../server/listen.ts";
import { servicePaths } from "../server/service/app.ts";
import { createSite } from "../server/site.ts";
import { outline } from "../site/outline.ts";
import type { Child } from "./child.ts";
import { type Preview, startPreview } from "./preview.ts";
import { runBuild } from "./run-build.ts";

const firstChapter = `${basePath}${outline[0]?.pages[0]}/`;

/** The scripts and styles that a page of the preview loads. The built site has none of these. */
const previewFile = /^\/(?:@|src\/|node_modules\/|\.astro\/)/;

const withoutBase = (url: string): string =>
  url.startsWith(basePath) ? url.slice(basePath.length - 1) : url;

/** Serves a preview, builds the site in the background, and then serves that on the same port. */
export async function listenWhileBuilding(host: string, port: number): Promise<Listening> {
  let preview: Preview | undefined;
  let build: Child | undefined;
  let builtSite: RequestListener | undefined;
  let isClosed = false;

  const service = await serviceUnder(basePath);
  const toService = getRequestListener(service.fetch);
  const server = createServer((incoming, outgoing) => {
    const route = withoutBase(incoming.url ?? "");
    if (servicePaths.includes(route.replace(/\?.*/, ""))) return toService(incoming, outgoing);
    if (builtSite && !previewFile.test(route)) return builtSite(incoming, outgoing);
    return preview?.forward(incoming, outgoing);
  }).on("upgrade", (...args) => preview?.forwardSocket(...args));
  const listening = await listen(server, host, port, basePath);

  async function buildAndSwitch(): Promise<void> {
    console.log("You can read while the site is built. The build gives way to other programs.");
    build = runBuild();
    if (build.process.pid) setPriority(build.process.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    const ending = await build.ended;
    if (ending === "stopped") return;
    const info = ending === "done" && readBuildInfo(builtSiteDir);
    if (!info) {
      console.error(`The build failed, so ${listening.url} stays with the preview.`);
      return;
    }
    builtSite = getRequestListener(createSite(builtSiteDir, info).fetch);
    console.log(`The build is done, and ${listening.url} now serves it.`);
    await preview?.stopWhenUnused();
  }

  console.log("Starting a preview, which checks the examples of each page that you open.");
  preview = startPreview();
  // The build waits, so that the first pages have the machine to themselves.
  const works = await preview.warmUp(firstChapter);
  if (!works) console.error("The preview could not show the first chapter.");
  void preview.warmUp(basePath).then(() => (isClosed ? undefined : buildAndSwitch()));

  return {
    url: listening.url,
    async close() {
      isClosed = true;
      await Promise.all([build?.stop(), preview?.stop(), listening.close()]);
    },
  };
}
