// Keeps what one answer leaves in the grading helper from the next. It guards against accidents.
import { setImmediate as turn } from "node:timers/promises";
import type { OpenWindow } from "../verify/observe/window.ts";

for (const name of ["log", "info", "debug", "warn", "error", "table", "dir"] as const) {
  console[name] = () => {};
}

const timers = new Set<NodeJS.Timeout>();
for (const name of ["setTimeout", "setInterval"] as const) {
  const start = globalThis[name];
  Reflect.set(globalThis, name, (...given: Parameters<typeof setTimeout>) => {
    const timer = start(...given);
    timers.add(timer);
    return timer;
  });
}

const shared = [globalThis, Object.prototype, Array.prototype, String.prototype];
const ownKeys = shared.map((object) => new Set(Reflect.ownKeys(object)));

/** A new document, whose globals become the process's. jsdom is loaded only if it is needed. */
export async function openPage(fail: (thrown: unknown) => void): Promise<OpenWindow> {
  const opened = (await import("../verify/observe/window.ts")).openWindow();
  opened.window.addEventListener("error", ({ error }) => fail(error));
  opened.window.addEventListener("submit", (event) => event.preventDefault());
  return opened;
}

export async function cleanUp(opened?: OpenWindow): Promise<void> {
  // React, and a program that was stopped, may still have work queued.
  for (let turns = 0; turns < 25; turns++) {
    for (const timer of timers) clearTimeout(timer);
    timers.clear();
    await turn();
  }
  opened?.close();
  shared.forEach((object, index) => {
    const added = Reflect.ownKeys(object).filter((key) => !ownKeys[index]?.has(key));
    for (const key of added) Reflect.deleteProperty(object, key);
  });
}
