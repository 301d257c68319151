import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { answer } from "../../src/compiler/core/operations.ts";
import { createService } from "../../src/server/service/app.ts";
import { defaultLimits } from "../../src/server/service/limits.ts";
import { createQueue } from "../../src/server/service/queue.ts";

vi.mock("../../src/compiler/core/operations.ts", { spy: true });

const limits = { ...defaultLimits, concurrency: 1, queueLength: 2, timeoutMs: 600_000 };

test("a job that is abandoned gives up its place, and the others keep their order", async () => {
  const enqueue = createQueue(limits);
  const [stays, leaves] = [new AbortController(), new AbortController()];
  const started: string[] = [];
  const add = (name: string, client = stays) =>
    enqueue(client.signal, async () => void started.push(name));
  const head = Promise.withResolvers();
  const failing = enqueue(stays.signal, () => head.promise);
  const [abandoned, second] = [add("abandoned", leaves), add("second")];
  await expect(add("turned away")).rejects.toMatchObject({ status: 503 });

  leaves.abort();
  await expect(abandoned).rejects.toMatchObject({ status: 408 });
  await expect(add("already gone", leaves)).rejects.toMatchObject({ status: 408 });
  const third = add("third");
  await expect(add("turned away")).rejects.toMatchObject({ status: 503 });
  expect(started).toEqual([]);

  head.reject(new Error("A job that fails passes its turn on too."));
  await Promise.all([failing.catch(() => {}), second, third]);
  await add("fourth");
  expect(started).toEqual(["second", "third", "fourth"]);
});

test("requests whose connections drop leave the queue while its head still runs", async () => {
  const app = await createService({ limits });
  const statuses: number[] = [];
  const server = serve({
    hostname: "127.0.0.1",
    port: 0,
    async fetch(request) {
      const response = await app.fetch(request);
      statuses.push(response.status);
      return response;
    },
  });
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/compile`;
  const post = (signal?: AbortSignal) =>
    fetch(url, { method: "POST", body: '{"source": ""}', signal }).then(
      ({ status }) => status,
      () => "dropped",
    );
  const head = Promise.withResolvers();
  vi.mocked(answer).mockReturnValueOnce(head.promise);
  const running = post();
  await vi.waitFor(() => expect(answer).toHaveBeenCalledOnce(), 60_000);

  // Of three requests one is turned away, which shows that the other two are waiting.
  const client = new AbortController();
  await Promise.race([1, 2, 3].map(() => post(client.signal)));
  client.abort();
  await vi.waitFor(() => expect(statuses).toEqual([503, 408, 408]), 60_000);
  const later = [1, 2, 3].map(() => post());
  await Promise.race(later);

  head.resolve({});
  expect((await Promise.all([running, ...later])).sort()).toEqual([200, 200, 200, 503]);
  expect(answer).toHaveBeenCalledTimes(3);
});
