import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import FakeTimers, { type Clock } from "@sinonjs/fake-timers";
import type { ReactNode } from "react";
import type { RunEvent } from "./events.ts";
import { interact, StepError, snapshotOf } from "./interact.ts";
import type { Program } from "./program.ts";
import { openWindow, settle } from "./window.ts";

type Page = Pick<Program, "page" | "steps">;

/** The process in which a page runs: one of its own, or the shared helper. */
export interface PageHost {
  /** Runs the program's modules, and gives what they export. */
  load(): Promise<Record<string, unknown>>;
  /** Finds a package as the program does, so that both use one copy of React. */
  require(name: string): unknown;
  send(event: RunEvent): void;
  fail(thrown: unknown): void;
}

export interface RunningPage {
  finished: Promise<void>;
  /** Removes the document and the clock, for a process that lives on. */
  close(): void;
}

const realTimeout = setTimeout;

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

function mount(app: unknown, root: Element, { require, fail }: PageHost): void {
  const { createRoot } = require("react-dom/client") as typeof import("react-dom/client");
  createRoot(root, { onUncaughtError: fail }).render(app as ReactNode);
}

async function play({ page, steps }: Page, host: PageHost, clock: Clock): Promise<void> {
  const { load, send } = host;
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
    mount(exported.app, root, host);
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

/**
 * Runs a program in a document, then its steps. The clock moves only when a step says so, or
 * while the program is still loading, which keeps every snapshot the same on a busy machine.
 */
export function runInPage(page: Page, host: PageHost): RunningPage {
  // A new instance of the library, so that timers are numbered from the start.
  const clock = FakeTimers.withGlobal(globalThis).install({
    toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"],
  });
  const { close } = openWindow(host.fail);
  return {
    finished: play(page, host, clock),
    close() {
      close();
      clock.uninstall();
    },
  };
}
