// Turns this process's globals into those that programs on the fast path may share.
import { Console } from "node:console";
import { createRequire } from "node:module";
import type { Writable } from "node:stream";
import { inspect } from "node:util";
import vm from "node:vm";
import type { Print } from "./program.ts";
import { watchObjects } from "./watch-objects.ts";

const require = createRequire(import.meta.url);

/** The parts of Node that only compute. They wait for nothing, and know nothing of the machine. */
const pureGlobals = [
  "URL",
  "URLSearchParams",
  "Buffer",
  "TextEncoder",
  "TextDecoder",
  "atob",
  "btoa",
  "structuredClone",
  "queueMicrotask",
];
export const pureModules: Map<string, Record<string, unknown>> = new Map(
  ["path", "path/posix", "events", "querystring", "stream"].map((name) => [
    `node:${name}`,
    require(name),
  ]),
);

/** The parts of the language that outlive a program, or reach around the helper. */
const impureGlobals = ["WebAssembly", "Atomics", "FinalizationRegistry", "eval", "Function"];

/** Values whose prototypes no global leads to. */
const unnamed = [
  ...[[], "", new Map(), new Set()].map((each) => each[Symbol.iterator]()),
  "".matchAll(/a/g),
  new URLSearchParams().keys(),
  [].values().drop?.(0),
  ...[new Intl.Segmenter().segment("")].flatMap((each) => [each, each[Symbol.iterator]()]),
  function* () {},
  async () => {},
  async function* () {},
];

export const unnamedPrototypes: unknown[] = unnamed.map(
  (value) => value && Object.getPrototypeOf(value),
);

const inLanguage: string[] = vm.runInNewContext("Object.getOwnPropertyNames(globalThis)");

/** The globals that one program after another may use. */
export const sharedGlobals: string[] = [...inLanguage, ...pureGlobals].filter(
  (name) => !impureGlobals.includes(name),
);

export function consoleOf(print: (print: Print) => void): object {
  const [stdout, stderr] = (["stdout", "stderr"] as const).map((stream) => ({
    write: (text: string) => print({ stream, text }),
  })) as unknown as [Writable, Writable];
  const { log, info, warn, error, debug } = new Console({ stdout, stderr, ignoreErrors: false });
  return { log, info, warn, error, debug };
}

/** Any use of the rest of Node calls `bailOut`. The result tells whether nothing has changed since. */
export function prepareRealm(print: (print: Print) => void, bailOut: () => never): () => boolean {
  // `path.resolve` asks for it.
  process.cwd = bailOut;
  const globals = globalThis as Record<string, unknown>;
  for (const name of Object.getOwnPropertyNames(globals)) {
    if (sharedGlobals.includes(name)) {
      // Node defines some of its globals on first use, which would count as a change.
      Object.defineProperty(globals, name, { value: globals[name] });
    } else {
      delete globals[name];
      Object.defineProperty(globals, name, { get: bailOut, set: bailOut });
    }
  }
  globals.console = consoleOf(print);
  return watchObjects([globalThis, inspect, ...pureModules.values(), ...unnamedPrototypes]);
}
