// A long-lived process that grades one compiled answer after another, linked as the browser links it.
import { createRequire } from "node:module";
import path from "node:path";
import { performance } from "node:perf_hooks";
import { setInterval as every, setImmediate as turn } from "node:timers/promises";
import { withPlainJavaScript } from "../linker/javascript.ts";
import { importsOf, toFunctionBody } from "../linker/link.ts";
import { type Exports, type Libraries, moduleLoader } from "../linker/modules.ts";
import { answerJobs } from "../verify/observe/helper-process.ts";
import type { Check } from "./checks.ts";
import type { GradingRun } from "./examine.ts";
import { type Grades, grade, type Page } from "./grade.ts";
import { cleanUp, openPage } from "./helper-realm.ts";
import { reactPage } from "./page.ts";
import { showValue } from "./show-value.ts";

export interface GradingJob extends GradingRun {
  needsPage: boolean;
  /** The folder of the compiled `@rescript/react`. */
  reactDir: string;
}

export type GradingAnswer = Grades | { unfinished: string };

const require = createRequire(import.meta.url);
const limits = { turns: 10_000_000, cpuMs: 3000, idleMs: 10_000 };
let fail: (reason: string) => void = () => {};

/** Counts turns and processor time, so that a busy machine stops no program. */
function loopGuard(): () => void {
  const start = process.cpuUsage();
  let [turns, isStopped] = [0, false];
  return () => {
    if (++turns % 256 === 0) {
      isStopped ||= turns > limits.turns || process.cpuUsage(start).user > limits.cpuMs * 1000;
    }
    if (!isStopped) return;
    fail("it runs without end");
    throw new Error("Stopped.");
  };
}

/** Counts only the time with nothing to do, for the same reason. */
async function longIdle(signal: AbortSignal): Promise<void> {
  const start = performance.eventLoopUtilization();
  for await (const _ of every(500, undefined, { signal })) {
    if (performance.eventLoopUtilization(start).idle > limits.idleMs) return;
  }
}

async function link({ scripts, reactDir }: GradingJob): Promise<ReturnType<typeof moduleLoader>> {
  const bodies: Record<string, string> = {};
  const libraries: Libraries = {};
  for (const script of scripts) {
    await withPlainJavaScript(script, (js) => {
      bodies[script.name] = toFunctionBody(js, true);
      for (const name of importsOf(js).filter((each) => !each.startsWith("."))) {
        const inReact = /^@rescript\/react\/(.*)/.exec(name)?.[1];
        libraries[name] = () => require(inReact ? path.join(reactDir, inReact) : name);
      }
    });
  }
  return moduleLoader(bodies, libraries, loopGuard(), (code) => new Function(`return ${code}`)());
}

async function run(job: GradingJob, page?: Page): Promise<Grades> {
  const load = await link(job);
  const exported: Exports = {};
  for (const entry of job.entries) Object.assign(exported, await load(entry));
  return grade(exported.checks as Check[], job.grading, page);
}

const failWith = (thrown: unknown): void => fail(`it throws ${showValue(thrown)}`);

async function answer(job: GradingJob): Promise<GradingAnswer> {
  const window = job.needsPage ? await openPage(failWith) : undefined;
  const page = window && reactPage(require("react-dom/client").createRoot, turn);
  const waiting = new AbortController();
  const result = await new Promise<GradingAnswer>((resolve) => {
    fail = (unfinished) => resolve({ unfinished });
    longIdle(waiting.signal).then(
      () => fail("it waits for a promise that never settles"),
      () => {},
    );
    run(job, page).then(resolve, failWith);
  });
  waiting.abort();
  // React gives each warning once, so the next answer needs a copy that has not given this one.
  const used = page?.warnedOfKeys ? Object.keys(require.cache) : [];
  for (const file of used.filter((name) => name.includes("react-dom"))) delete require.cache[file];
  await cleanUp(window);
  return result;
}

process.on("uncaughtException", failWith).on("unhandledRejection", failWith);
answerJobs(answer);
