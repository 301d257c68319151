import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { inPooledShell } from "../../src/compiler/shell-pool.ts";
import { compilerVersion } from "../../src/compiler/toolchain.ts";
import { createService } from "../../src/server/service/app.ts";
import { childrenOf } from "../support/processes.ts";
import { endlessType, hungryType } from "../support/runaways.ts";

vi.mock("../../src/compiler/shell-pool.ts", { spy: true });
const spawned = vi.mocked(inPooledShell);
const service = await createService({ allowedOrigins: ["https://docs.example/"] });
beforeEach(() => void spawned.mockClear());

function post(app: Hono, path: string, body: unknown, init: RequestInit = {}) {
  return app.request(path, { method: "POST", body: JSON.stringify(body), ...init });
}

async function expectRefusal(
  pending: Response | Promise<Response>,
  status: number,
  reason: string,
) {
  const response = await pending;
  expect([response.status, await response.json()]).toEqual([
    status,
    { error: expect.stringContaining(reason) },
  ]);
}

const onLinux = it.runIf(process.platform === "linux");
const runningCompiler = () =>
  vi.waitUntil(() => childrenOf(process.pid).flatMap(childrenOf)[0], 60_000);

describe("the service's limits", () => {
  it("starts one process for a plain source, and removes its folder", async () => {
    await post(service, "/compile", { source: "let config = 1" });
    expect(spawned).toHaveBeenCalledOnce();
    expect(existsSync(spawned.mock.calls[0][0].cwd)).toBe(false);
  });

  it("refuses malformed requests without starting a process", async () => {
    await expectRefusal(post(service, "/compile", null, { body: "{" }), 400, "JSON object");
    await expectRefusal(post(service, "/compile", null), 400, "JSON object");
    await expectRefusal(post(service, "/format", { source: 1 }), 400, '"source"');
    await expectRefusal(post(service, "/compile", { source: "", checks: [] }), 400, '"checks"');
    await expectRefusal(
      post(service, "/hover", { source: "a", line: 2, column: 1 }),
      400,
      '"line"',
    );
    await expectRefusal(
      post(service, "/complete", { source: "a", line: 1, column: 0 }),
      400,
      '"column"',
    );
    await expectRefusal(post(service, "/compile", { source: "é".repeat(50_001) }), 413, "100 kB");
    await expectRefusal(post(service, "/compile", { padding: "a".repeat(2e6) }), 413, "100 kB");
    await expectRefusal(service.request("/compile"), 405, "POST");
    expect(spawned).not.toHaveBeenCalled();
  });

  it("refuses other flags on every route and in the checks", async () => {
    const source = '@@config({flags: ["-version"]})';
    for (const path of ["/compile", "/format", "/hover", "/complete"]) {
      await expectRefusal(post(service, path, { source, line: 1, column: 1 }), 422, "-version");
    }
    await expectRefusal(post(service, "/compile", { source: "", checks: source }), 422, "-version");
  });

  it.each([
    [{ timeoutMs: 200 }, endlessType, "longer than 0.2 s"],
    [{ memoryMb: 64, timeoutMs: 30_000 }, hungryType, "64 MB"],
    [{ outputBytes: 1000 }, `let a = "${"a".repeat(1000)}"`, "1 kB"],
    [{ outputBytes: 1000 }, "let _ = unused => 1\n".repeat(20), "1 kB"],
  ])("refuses a program that overruns %j", async (limits, source, reason) => {
    await expectRefusal(post(await createService({ limits }), "/compile", { source }), 422, reason);
  });

  onLinux("keeps serving after the compiler crashes", async () => {
    const pending = post(service, "/compile", { source: endlessType });
    process.kill(await runningCompiler(), "SIGKILL");
    expect(await (await pending).json()).toMatchObject({ ok: false });
    expect(await (await post(service, "/compile", { source: "" })).json()).toMatchObject({
      ok: true,
    });
  });

  onLinux(
    "turns requests away when busy, and stops the compiler of a dropped connection",
    async () => {
      const app = await createService({
        limits: { concurrency: 1, queueLength: 0, timeoutMs: 600_000, memoryMb: 4096 },
      });
      const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
      await once(server, "listening");
      const client = new AbortController();
      try {
        const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/compile`;
        const body = JSON.stringify({ source: endlessType });
        const dropped = fetch(url, { method: "POST", body, signal: client.signal }).catch(() => {});
        const compiler = await runningCompiler();
        const busy = await post(app, "/compile", { source: "" });
        expect([busy.status, busy.headers.get("Retry-After")]).toEqual([503, "1"]);

        client.abort();
        await dropped;
        // Well before this source would run out of memory.
        await vi.waitUntil(() => !existsSync(`/proc/${compiler}`), 5000);
        await vi.waitFor(
          async () => expect((await post(app, "/compile", { source: "" })).status).toBe(200),
          60_000,
        );
      } finally {
        client.abort();
        server.close();
      }
    },
  );
});

describe("the service's origins", () => {
  const from = (headers: Record<string, string>) =>
    post(service, "/format", { source: "" }, { headers });

  it.each<Record<string, string>>([
    { Origin: "http://localhost" },
    { Origin: "https://site.example", "X-Forwarded-Host": "site.example" },
    { Origin: "https://site.example", "Sec-Fetch-Site": "same-origin" },
    { Origin: "https://docs.example" },
  ])("answers %j", async (headers) => {
    expect((await from(headers)).status).toBe(200);
  });

  it.each(["https://other.example", "http://localhost:8080", "null"])(
    "refuses %s",
    async (Origin) => {
      await expectRefusal(from({ Origin }), 403, "ALLOWED_ORIGINS");
    },
  );

  it("lets a configured origin make a preflight request and read a refusal", async () => {
    const headers = { Origin: "https://docs.example" };
    for (const [method, status] of [
      ["OPTIONS", 204],
      ["POST", 400],
    ] as const) {
      const response = await service.request("/compile", { method, headers });
      expect([response.status, response.headers.get("Access-Control-Allow-Origin")]).toEqual([
        status,
        headers.Origin,
      ]);
    }
  });

  it("does not start with a malformed origin", async () => {
    await expect(createService({ allowedOrigins: ["docs.example"] })).rejects.toThrow(
      "docs.example",
    );
  });

  it("leaves other paths to the site that it is mounted in", async () => {
    const site = new Hono().route("/", service).all("*", (context) => context.text("page"));
    const page = await site.request("/compile/more", {
      headers: { Origin: "https://other.example" },
    });
    expect(await page.text()).toBe("page");
    expect(await (await site.request("/healthz")).json()).toEqual({ compiler: compilerVersion });
    await expectRefusal(post(site, "/compile", {}), 400, '"source"');
  });
});
