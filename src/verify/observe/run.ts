import { existsSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import stripAnsi from "strip-ansi";
import type { SourceFile } from "../../compiler/core/host.ts";
import { outputName } from "../../compiler/core/layout.ts";
import { LimitError, type Limits } from "../../compiler/core/limits.ts";
import { runProcess } from "../../compiler/process.ts";
import type { Scratch } from "../../compiler/scratch.ts";
import { runtimeDir } from "../../compiler/toolchain.ts";
import { scriptPath } from "../script-path.ts";
import { asEsModule } from "./common-js.ts";
import { eventPrefix, type RunEvent, type RunJob } from "./events.ts";
import { fixedEnv, helperPool } from "./helper-pool.ts";
import type { PageJob } from "./page-helper.ts";
import type { Print, Program, Run } from "./program.ts";
import type { QuickJob } from "./quick-helper.ts";
import { rootScripts } from "./root-scripts.ts";

export const runLimits: Limits = { timeoutMs: 10_000, memoryMb: 1024, outputBytes: 1_000_000 };
const heapFlag = "--max-old-space-size=512";

const runner = scriptPath(new URL("./runner.ts", import.meta.url));

const runQuickly = helperPool<QuickJob, Print[] | null>(
  new URL("./quick-helper.ts", import.meta.url),
  {
    execArgv: ["--experimental-vm-modules", heapFlag, "--max-semi-space-size=2"],
    jobsPerHelper: 1000,
    timeoutMs: 3000,
  },
);
const runInSharedPage = helperPool<PageJob, RunEvent[] | null>(
  new URL("./page-helper.ts", import.meta.url),
  {
    execArgv: ["--experimental-vm-modules", heapFlag],
    jobsPerHelper: 200,
    timeoutMs: 5000,
  },
);
// A job takes a fraction of a compile, and each helper has to be started and warmed up.
const helpersOfEachKind = Math.ceil(availableParallelism() / 4);
const [inTurn, pagesInTurn] = [pLimit(helpersOfEachKind), pLimit(helpersOfEachKind)];

/** Node starts its own warnings with one, which would make every build differ. */
const withoutProcessId = (text: string): string => text.replace(/^\(node:\d+\)/gm, "(node)");

const scriptName = (source: string): string =>
  source.endsWith(".res") ? outputName(source) : source.replace(/\.tsx?$/, ".js");

/** The program's JavaScript, with imports of TypeScript files turned to what `tsc` made of them. */
function scriptsOf({ files }: Program, outputs: SourceFile[]): SourceFile[] {
  const scripts = [...files, ...outputs].filter(({ name }) => /\.m?js$/.test(name));
  const retarget = (whole: string, stem: string): string =>
    scripts.some(({ name }) => name === `${stem}.js`) ? `"./${stem}.js"` : whole;
  return scripts.map(({ name, text }) => ({
    name,
    text: text.replace(/(?<=(?:from|import) ?\(?)["']\.\/([\w.-]+?)(?:\.tsx?)?["']/g, retarget),
  }));
}

/** The files that have to run: a quoted file, or else all that make a script. */
function filesToRun({ files, entry }: Program): string[] {
  const isRunnable = (name: string): boolean => !/\.(resi|d\.ts)$/.test(name);
  return entry ? [entry] : files.map(({ name }) => name).filter(isRunnable);
}

/** A script leaves this file behind, whichever thread or process runs it. */
const footprint = (scratch: Scratch, script: string): string => scratch.absolute(`${script}.ran`);

const leaveFootprint = (file: string): string =>
  `\n;import { writeFileSync as ran__ } from "node:fs"; ran__(${JSON.stringify(file)}, "");`;

/** A run, and the files outside its program that it relied on. Null when they cannot be listed. */
export interface Outcome {
  run: Run;
  used: string[] | null;
}

/** Between the events stands whatever was written straight to the descriptor. */
const eventsIn = (stdout: string): RunEvent[] =>
  stdout
    .split(new RegExp(`${eventPrefix}(.*)\n`))
    .map((part, index) => (index % 2 ? JSON.parse(part) : { stream: "stdout", text: part }));

function outcomeOf(events: RunEvent[], scratch: Scratch): Outcome & { ended: boolean } {
  const clean = (text: string): string => scratch.withoutPaths(withoutProcessId(stripAnsi(text)));
  const run: Run = { prints: [], snapshots: [] };
  const outcome: Outcome & { ended: boolean } = { run, used: null, ended: false };
  let firstLate = 0;
  for (const event of events) {
    if ("stream" in event) {
      if (event.text) run.prints.push({ ...event, text: clean(event.text) });
    } else if ("markup" in event) run.snapshots.push(event);
    else if ("used" in event || "ended" in event) Object.assign(outcome, event);
    else if ("timers" in event) {
      if (event.timers === "late") firstLate = run.prints.length;
      // What an endless timer prints depends only on when it was stopped.
      else run.prints = run.prints.filter(({ fault }, at) => at < firstLate || fault);
    } else if (event.thrown !== undefined) run.thrown = clean(event.thrown);
    else Object.assign(run, event);
  }
  return outcome;
}

async function runInProcess(scratch: Scratch, job: RunJob): Promise<Outcome> {
  try {
    const { code, stdout } = await runProcess(process.execPath, [heapFlag, runner], {
      cwd: scratch.srcDir,
      env: { ...fixedEnv, HANDBOOK_JOB: JSON.stringify(job) },
      limits: runLimits,
    });
    const { run, used, ended } = outcomeOf(eventsIn(stdout), scratch);
    if (run.thrown !== undefined || run.unfinished || (ended && code === 0)) return { run, used };
    const how = code === null ? "it crashed" : `it exited with code ${code}`;
    const unfinished = code === 13 && !ended ? "it awaits a promise that never settles" : how;
    return { run: { ...run, unfinished }, used };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { run: { prints: [], snapshots: [], unfinished: error.message }, used: null };
  }
}

/** Undefined when the program needs a process of its own. */
export async function runInHelper(
  scratch: Scratch,
  job: Omit<PageJob, "dir">,
): Promise<Outcome | undefined> {
  if (job.page) {
    const events = await pagesInTurn(runInSharedPage, { ...job, dir: scratch.srcDir });
    return events ? outcomeOf(events, scratch) : undefined;
  }
  const prints = await inTurn(runQuickly, { ...job, runtimeDir });
  return prints ? { run: { prints, snapshots: [] }, used: [] } : undefined;
}

/** Runs a compiled program, apart from every other. Tests turn `mayShare` off, to compare both ways. */
export async function runProgram(
  scratch: Scratch,
  program: Program,
  outputs: SourceFile[],
  { mayShare = true }: { mayShare?: boolean } = {},
): Promise<Outcome> {
  const isCommonJs = scratch.workspace.module === "commonjs";
  const scripts = scriptsOf(program, isCommonJs ? outputs.map(asEsModule) : outputs);
  const files = filesToRun(program);
  const entries = program.entry
    ? files.map(scriptName)
    : rootScripts(files.map(scriptName), scripts);
  const required = files.map(scriptName).filter((name) => !entries.includes(name));
  const { page, steps } = program;
  const job = { scripts, entries, required };
  const shared = mayShare ? await runInHelper(scratch, { ...job, page, steps }) : undefined;
  if (shared) return shared;

  for (const { name, text } of scripts) {
    const ending = required.includes(name) ? leaveFootprint(footprint(scratch, name)) : "";
    writeFileSync(path.join(scratch.srcDir, name), text + ending);
  }
  const { run, used } = await runInProcess(scratch, { entries, page, steps, ownDir: scratch.dir });
  const idle = files.find(
    (file) =>
      required.includes(scriptName(file)) && !existsSync(footprint(scratch, scriptName(file))),
  );
  if (idle && run.thrown === undefined) run.unfinished ??= `${idle} was never run`;
  return { run, used };
}
