// The entry point of the process in which one example runs.
import { createRequire } from "node:module";
import type { Worker } from "node:worker_threads";
import { eventPrefix, type RunEvent, type RunJob } from "./events.ts";
import { watchFaults } from "./faults.ts";
import { watchFrames } from "./real-frames.ts";
import { watchUse } from "./watch-use.ts";

// Importing one of Node's modules loads every part of it, and requiring it loads only what is used.
const require = createRequire(import.meta.url);
const { writeSync }: typeof import("node:fs") = require("node:fs");
const { pathToFileURL }: typeof import("node:url") = require("node:url");
const { inspect }: typeof import("node:util") = require("node:util");

const job: RunJob = JSON.parse(process.env.HANDBOOK_JOB ?? "");
delete process.env.HANDBOOK_JOB;
// The example may replace any of these.
const { stringify } = JSON;
const { exit } = process;

function send(event: RunEvent): void {
  const json = stringify(event).replace(
    /[\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16)}`,
  );
  const bytes = Buffer.from(`${eventPrefix}${json}\n`);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += writeSync(1, bytes, sent);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") exit(1);
    }
  }
}

const withoutFrames = watchFrames();
const currentFault = watchFaults();

// One channel keeps the two streams in the order in which they were written.
for (const stream of ["stdout", "stderr"] as const) {
  process[stream].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    send({ stream, text: withoutFrames(Buffer.from(chunk).toString()), fault: currentFault() });
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
}

function fail(thrown: unknown): never {
  send({ thrown: withoutFrames(typeof thrown === "string" ? thrown : inspect(thrown)) });
  return exit(1);
}
process.on("uncaughtException", fail).on("unhandledRejection", fail);

process.exit = (code = process.exitCode ?? 0): never => {
  send({ unfinished: `it exited with code ${code}` });
  return exit(code);
};

// V8 reserves 512 MB for each thread's code, which would count against the limit on memory.
const threads: { Worker: typeof Worker } = require("node:worker_threads");
threads.Worker = new Proxy(threads.Worker, {
  construct(target, [script, options], subclass) {
    const resourceLimits = { codeRangeSizeMb: 32, ...options?.resourceLimits };
    return Reflect.construct(target, [script, { ...options, resourceLimits }], subclass);
  },
});

async function load(): Promise<Record<string, unknown>> {
  const used = watchUse(job.ownDir);
  process.on("exit", () => send({ used: used() }));
  const exported = {};
  for (const entry of job.entries) Object.assign(exported, await import(pathToFileURL(entry).href));
  return exported;
}

try {
  if (job.page) {
    const { runInPage } = await import("./page.ts");
    const host = { load, require: createRequire(pathToFileURL("example.js")), send, fail };
    await runInPage(job, host).finished;
  } else await load();
  send({ ended: true });
} catch (thrown) {
  fail(thrown);
}
