import { once } from "node:events";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { cli, run, startServer } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

const OUT_DIR = tempDir({
  "404.html": "",
  "build.json": JSON.stringify({ stamp: "0", basePath: "/", contentSecurityPolicy: "" }),
});
const [TMPDIR, HANDBOOK_CACHE_DIR] = [tempDir(), tempDir()];
const serve = [...cli, "serve", "--host", "127.0.0.1", "--port", "0"];
const server = await startServer(serve, { env: { OUT_DIR, TMPDIR, HANDBOOK_CACHE_DIR } });
afterAll(() => server.stop());

const good = JSON.stringify({ source: 'let name = React.string("Ada")' });
const compile = async () =>
  (await fetch(`${server.url}compile`, { method: "POST", body: good })).json();
const health = async () => (await fetch(`${server.url}healthz`)).status;
const remove = (dir: string) => rmSync(dir, { recursive: true });

test.each([
  ["its scratch folder", () => remove(path.join(TMPDIR, readdirSync(TMPDIR)[0]))],
  ["the whole temporary folder", () => remove(TMPDIR)],
  ["its cache", () => remove(HANDBOOK_CACHE_DIR)],
])("the service goes on compiling when %s is removed", async (_, damage) => {
  expect(await compile()).toMatchObject({ ok: true });
  damage();
  expect(await health()).toBe(200);
  expect(await compile()).toMatchObject({ ok: true });
});

test("/healthz fails for as long as no scratch folder can be made", async () => {
  remove(TMPDIR);
  writeFileSync(TMPDIR, "");
  expect(await health()).toBe(503);
  remove(TMPDIR);
  expect(await health()).toBe(200);
});

function oneConnection() {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  return (headers = {}) => http.request(`${server.url}compile`, { method: "POST", agent, headers });
}

async function replyTo(request: http.ClientRequest) {
  const [response] = await once(request, "response");
  const { statusCode, headers } = response;
  return { statusCode, connection: headers.connection, body: await text(response) };
}

const large = JSON.stringify({ source: "a".repeat(2e6) });

test.each([
  ["with its length", { "Content-Length": large.length }, 0],
  ["in chunks", {}, 0],
  ["slowly", { "Content-Length": large.length }, 700],
])("a connection outlives a 413 for a body sent %s", async (_, headers, pauseMs) => {
  const post = oneConnection();
  const refused = post(headers);
  const refusal = replyTo(refused);
  refused.write(large.slice(0, 1.5e6));
  await setTimeout(pauseMs);
  refused.end(large.slice(1.5e6));
  expect(await refusal).toMatchObject({ statusCode: 413, body: expect.stringContaining("100 kB") });

  const next = post().end(good);
  expect(await replyTo(next)).toMatchObject({ statusCode: 200 });
  expect(next.reusedSocket).toBe(true);
});

test("a huge body is refused unread, with word that the connection ends", async () => {
  const request = oneConnection()({ "Content-Length": 1e9 });
  request.on("error", () => {}).flushHeaders();
  expect(await replyTo(request)).toMatchObject({ statusCode: 413, connection: "close" });
});

test("a malformed ALLOWED_ORIGINS gets one line", async () => {
  expect(await run(serve, { env: { OUT_DIR, ALLOWED_ORIGINS: "example.org" } })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.*ALLOWED_ORIGINS.*"example\.org".*\n$/),
  });
});

test("on SIGHUP the server ends with 0, and leaves no folder", async () => {
  const TMPDIR = tempDir();
  const { url, stop } = await startServer(serve, { env: { OUT_DIR, TMPDIR } });
  await fetch(`${url}healthz`);
  expect(readdirSync(TMPDIR)).toHaveLength(1);
  expect(await stop("SIGHUP")).toBe(0);
  expect(readdirSync(TMPDIR)).toEqual([]);
});
