import { once } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import FakeTimers, { type Clock } from "@sinonjs/fake-timers";
import { JSDOM, VirtualConsole } from "jsdom";
import type { ReactNode } from "react";
import type { RunEvent, RunJob } from "./events.ts";
import { interact, StepError, snapshotOf } from "./interact.ts";

/** Node has its own of these, which jsdom's elements do not accept. */
const replaced = /Event$|^(EventTarget|FormData|navigator|localStorage|sessionStorage)$/;

function installDom(fail: (thrown: unknown) => never): void {
  const virtualConsole = new VirtualConsole();
  virtualConsole.on("jsdomError", (error) => fail(("detail" in error && error.detail) || error));
  const { window } = new JSDOM('<!doctype html><body><div id="root"></div></body>', {
    url: "http://localhost/",
    virtualConsole,
    pretendToBeVisual: true,
  });
  for (const name of Object.getOwnPropertyNames(window)) {
    if (name.startsWith("_") || (name in globalThis && !replaced.test(name))) continue;
    Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
  }
}

/** React spreads a render and its effects over several turns of the event loop. */
async function settle(): Promise<void> {
  for (let turn = 0; turn < 25; turn++) await setImmediate();
}

/** Until the program waits for nothing but the clock. */
async function idle(): Promise<void> {
  await setImmediate();
  await once(process, "beforeExit");
}

const mostRounds = 200;

/** Runs the timers that are left, and those that they set, so that a late failure is seen. */
async function runLateTimers(clock: Clock, send: (event: RunEvent) => void): Promise<void> {
  await clock.runToLastAsync();
  await idle();
  send({ timers: "late" });
  for (let round = 0; clock.countTimers() > 0; round++) {
    if (round === mostRounds) return send({ timers: "endless" });
    await clock.runToLastAsync();
    await idle();
  }
}

/** An element or a portal, as opposed to a component, or a component that `memo` has wrapped. */
const isElement = (app: unknown): boolean =>
  /^Symbol\(react\.(?:.*element|portal)\)$/.test(String(Object(app).$$typeof));

function mount(app: unknown, root: Element, fail: (thrown: unknown) => never): void {
  // Resolved from the example, so that both use one copy of React.
  const require = createRequire(path.resolve("example.js"));
  const { createRoot }: typeof import("react-dom/client") = require("react-dom/client");
  createRoot(root, { onUncaughtError: fail }).render(app as ReactNode);
}

/**
 * Runs a program in a document, then its steps. The clock moves only when a step says so, or
 * while the program is still loading, which keeps every snapshot the same on a busy machine.
 */
export async function runInPage(
  { page, steps }: RunJob,
  load: () => Promise<Record<string, unknown>>,
  send: (event: RunEvent) => void,
  fail: (thrown: unknown) => never,
): Promise<void> {
  const realTimeout = setTimeout;
  const clock = FakeTimers.install({
    toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"],
  });
  installDom(fail);
  const root = document.body.firstElementChild ?? document.body;
  const view = (): Element =>
    document.body.childNodes.length === 1 && root.isConnected ? root : document.body;

  const loading = load();
  const pause = (): Promise<undefined> => new Promise((resolve) => realTimeout(resolve, 1));
  let exported = await Promise.race([loading, pause()]);
  for (; !exported; exported = await Promise.race([loading, pause()])) clock.next();

  if (page === "render") {
    if (!("app" in exported)) return send({ unfinished: "it has no `let app = …` to render" });
    if (!isElement(exported.app)) send({ appIsPlain: true });
    mount(exported.app, root, fail);
  }
  await settle();
  send(snapshotOf(view()));
  for (const step of steps) {
    try {
      interact(document.body, step);
    } catch (error) {
      if (!(error instanceof StepError)) throw error;
      return send({ unfinished: error.message });
    }
    for (let left = step.action === "wait" ? Number(step.argument) : 0; left > 0; left -= 50) {
      await clock.tickAsync(Math.min(left, 50));
      await settle();
    }
    await settle();
    send(snapshotOf(view()));
  }
  await runLateTimers(clock, send);
}
