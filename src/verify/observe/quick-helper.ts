// Starting Node costs four compiles. A program that only computes and prints runs here instead,
// on new instances of its modules. If a program changes anything shared, the helper ends.
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { Attempt, exitOnWarning, isDenied, loaderOf, type Scripts } from "./fast-path.ts";
import { answerJobs } from "./helper-process.ts";
import type { Print } from "./program.ts";
import { prepareRealm, pureModules } from "./quick-realm.ts";

export interface QuickJob extends Scripts {
  runtimeDir: string;
}

// The global itself is about to be put out of reach.
const { process } = globalThis;

const runtimePrefix = "@rescript/runtime/";

let attempt = new Attempt();
let prints: Print[] = [];
const bailOut = (): never => attempt.bailOut();

async function evaluate({ scripts, entries, required = [], runtimeDir }: QuickJob): Promise<void> {
  const resolve = (specifier: string): string | object =>
    specifier.startsWith(runtimePrefix)
      ? path.join(runtimeDir, specifier.slice(runtimePrefix.length))
      : (pureModules.get(specifier) ?? bailOut());
  const { link, linked } = loaderOf(scripts, resolve, bailOut);
  for (const entry of entries) {
    let hasEnded = false;
    // A failure is an unhandled rejection, like any that the program leaves behind.
    void (await link(entry)).evaluate().then(() => {
      hasEnded = true;
    });
    // With no timers there are only microtasks, and they have all run by the next turn.
    await setImmediate();
    if (!hasEnded) bailOut();
  }
  if (required.some((name) => !linked().includes(name))) bailOut();
}

const isUnchanged = prepareRealm((print) => prints.push(attempt.checked(print)), bailOut);

function noteFailure(): void {
  attempt.hasBailedOut = true;
}

/** Null when the program needs a process of its own. */
async function run(job: QuickJob): Promise<Print[] | null> {
  if (isDenied(job)) return null;
  [attempt, prints] = [new Attempt(), []];
  await evaluate(job).catch(noteFailure);
  if (!isUnchanged()) process.exit(1);
  return attempt.hasBailedOut ? null : prints;
}

process.on("unhandledRejection", noteFailure);
exitOnWarning();
answerJobs(run);
