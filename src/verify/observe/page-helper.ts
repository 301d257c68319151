// Loading jsdom and React costs twenty compiles. A program that needs a page runs here instead, in a
// new window and on new instances of React and of its own modules. If a program changes anything
// shared, the helper ends.
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { inspect } from "node:util";
import vm from "node:vm";
import type { RunEvent } from "./events.ts";
import { Attempt, exitOnWarning, isDenied, loaderOf, perFile, type Scripts } from "./fast-path.ts";
import { answerJobs } from "./helper-process.ts";
import { runInPage } from "./page.ts";
import type { Program } from "./program.ts";
import { consoleOf, sharedGlobals, unnamedPrototypes } from "./quick-realm.ts";
import { watchObjects } from "./watch-objects.ts";
import { openWindow, replacedGlobals, settle } from "./window.ts";

export interface PageJob extends Scripts, Pick<Program, "page" | "steps"> {
  /** The program's folder, from which its imports are found. */
  dir: string;
}

const reactModules = ["react", "react/jsx-runtime", "react-dom", "react-dom/client"];
const fakeTimers = /^(?:set|clear)(?:Timeout|Interval)$/;

// jsdom and React need all of Node's globals, so those cannot be put out of the program's reach.
const nodesOwn = Object.getOwnPropertyNames(globalThis).filter(
  (name) => !sharedGlobals.includes(name) && !fakeTimers.test(name) && !replacedGlobals.test(name),
);
/** Those, and the parts of jsdom that take real time or use the network. */
const beyondThePage = new RegExp(
  `\\b(?:${nodesOwn.join("|")}|requestAnimationFrame|FileReader|XMLHttpRequest)\\b`,
);

let attempt = new Attempt();
let events: RunEvent[] = [];
const bailOut = (): never => attempt.bailOut();

function noteFailure(): void {
  attempt.hasBailedOut = true;
}

// Only a real process can tell a complaint of React's from the program's own.
const ownConsole = consoleOf((print) =>
  print.stream === "stdout" ? events.push(attempt.checked(print)) : noteFailure(),
);
Object.assign(console, ownConsole);

const compiled = perFile((source, filename) =>
  vm.compileFunction(source, ["module", "exports", "require"], { filename }),
);

/** A `require` that makes new instances. Their code is compiled once, and stays warm. */
function requireAnew(
  from: string,
  instances: Map<string, { exports: object }>,
): (name: string) => object {
  const require = createRequire(from);
  return (name) => {
    if (isBuiltin(name)) return require(name);
    const file = require.resolve(name);
    const instance = instances.get(file) ?? { exports: {} };
    if (!instances.has(file)) {
      instances.set(file, instance);
      compiled(file)(instance, instance.exports, requireAnew(file, instances));
    }
    return instance.exports;
  };
}

async function play(job: PageJob): Promise<void> {
  const from = path.join(job.dir, "example.js");
  const instances = new Map<string, { exports: object }>();
  const require = requireAnew(from, instances);
  const resolve = (specifier: string): string | object => {
    if (reactModules.includes(specifier)) return require(specifier);
    return specifier.startsWith("@rescript/") ? createRequire(from).resolve(specifier) : bailOut();
  };
  const { link, linked } = loaderOf(job.scripts, resolve, bailOut);

  async function load(): Promise<Record<string, unknown>> {
    const exported = {};
    for (const entry of job.entries) {
      const module = await link(entry);
      await module.evaluate();
      Object.assign(exported, module.namespace);
    }
    return exported;
  }
  const send = (event: RunEvent): number => events.push(event);
  const { finished, close } = runInPage(job, { load, require, send, fail: noteFailure });
  await finished.catch(noteFailure);
  // After a failure, React may still have work queued that needs the window.
  await settle();
  // A process of its own never closes its window, so what an observer prints then does not count.
  const sentBeforeClosing = events.length;
  close();
  await settle();
  events.length = sentBeforeClosing;
  if (job.required?.some((name) => !linked().includes(name))) bailOut();
  events.push({ used: [...instances.keys(), ...linked().filter(path.isAbsolute)] });
}

/** The classes that jsdom does not make anew for each window, such as `CSSStyleDeclaration`. */
function sharedByWindows(): unknown[] {
  const [first = [], second = []] = [1, 2].map(() => {
    const { window, close } = openWindow();
    const values = Object.values(Object.getOwnPropertyDescriptors(window)).map(
      ({ value }) => value,
    );
    close();
    return values;
  });
  return first.filter((value) => typeof value === "function" && second.includes(value));
}

const globalNames = (): string => Reflect.ownKeys(globalThis).map(String).sort().join();
const shared = sharedGlobals.filter((name) => name !== "globalThis");
const isUnchanged = watchObjects([
  // First, as a window makes Node define some more globals, which must not count as a change.
  ...sharedByWindows(),
  ...shared.map((name) => Reflect.get(globalThis, name)),
  ...unnamedPrototypes,
  inspect,
]);

/** What a real process would have sent, or null when the program needs one. */
async function run(job: PageJob): Promise<RunEvent[] | null> {
  if (isDenied(job, beyondThePage)) return null;
  [attempt, events] = [new Attempt(), []];
  const namesBefore = globalNames();
  // A page ends when the process has nothing left to wait for.
  process.channel?.unref();
  await play(job).catch(noteFailure);
  process.channel?.ref();
  // React times its renders.
  performance.clearMeasures();
  if (!isUnchanged() || globalNames() !== namesBefore) process.exit(1);
  const hasFailed = attempt.hasBailedOut || events.some((event) => "unfinished" in event);
  return hasFailed ? null : events;
}

process.on("unhandledRejection", noteFailure).on("uncaughtException", noteFailure);
exitOnWarning();
answerJobs(run);
