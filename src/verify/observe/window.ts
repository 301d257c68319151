import { setImmediate } from "node:timers/promises";
import { type DOMWindow, JSDOM, VirtualConsole } from "jsdom";

/** Node has its own of these, which jsdom's elements do not accept. */
export const replacedGlobals: RegExp =
  /Event$|^(?:EventTarget|FormData|navigator|localStorage|sessionStorage)$/;

export interface OpenWindow {
  window: DOMWindow;
  /** Puts Node's own globals back. */
  close(): void;
}

/**
 * A new document, whose globals become the process's. `onError` hears of an exception that the page
 * does not catch, and of a feature that jsdom lacks.
 */
export function openWindow(onError: (thrown: unknown) => void = () => {}): OpenWindow {
  const virtualConsole = new VirtualConsole();
  virtualConsole.on("jsdomError", (error) => onError(("detail" in error && error.detail) || error));
  const { window } = new JSDOM('<!doctype html><body><div id="root"></div></body>', {
    url: "http://localhost/",
    virtualConsole,
    pretendToBeVisual: true,
  });
  const replaced = Object.getOwnPropertyNames(window)
    .filter(
      (name) => !name.startsWith("_") && (!(name in globalThis) || replacedGlobals.test(name)),
    )
    .map((name) => ({ name, original: Object.getOwnPropertyDescriptor(globalThis, name) }));
  for (const { name } of replaced) {
    Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
  }
  return {
    window,
    close() {
      window.close();
      for (const { name, original } of replaced) {
        if (original) Object.defineProperty(globalThis, name, original);
        else Reflect.deleteProperty(globalThis, name);
      }
    },
  };
}

/** React spreads a render and its effects over several turns of the event loop. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 25; turn++) await setImmediate();
}
