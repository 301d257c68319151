import { writeFileSync } from "node:fs";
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
import { asEsModule } from "./common-js.ts";
import { eventPrefix, type RunEvent, type RunJob } from "./events.ts";
import { fixedEnv, helperPool, scriptPath } from "./helper-pool.ts";
import type { Print, Program, Run } from "./program.ts";
import type { QuickJob } from "./quick-helper.ts";
import { rootScripts } from "./root-scripts.ts";
import { withoutStackFrames } from "./stack-frames.ts";

export const runLimits: Limits = { timeoutMs: 10_000, memoryMb: 1024, outputBytes: 1_000_000 };
const heapFlag = "--max-old-space-size=512";

const runQuickly = helperPool<QuickJob, Print[] | null>("quick-helper", {
  execArgv: ["--experimental-vm-modules", heapFlag, "--max-semi-space-size=2"],
  jobsPerHelper: 1000,
  timeoutMs: 3000,
});
// A job takes a tenth of a compile, and each helper has to be started and warmed up.
const inTurn = pLimit(Math.ceil(availableParallelism() / 4));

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

function entriesOf({ files, entry }: Program, scripts: SourceFile[]): string[] {
  if (entry) return [scriptName(entry)];
  const names = files.map(({ name }) => scriptName(name)).filter((name) => /js$/.test(name));
  return rootScripts(names, scripts);
}

function readEvents(stdout: string, clean: (text: string) => string): Run & { ended: boolean } {
  const run: Run & { ended: boolean } = { prints: [], snapshots: [], ended: false };
  stdout.split(new RegExp(`${eventPrefix}(.*)\n`)).forEach((part, index) => {
    // Between the events stands whatever was written straight to the descriptor.
    const event: RunEvent = index % 2 ? JSON.parse(part) : { stream: "stdout", text: part };
    if ("stream" in event) {
      if (event.text) run.prints.push({ ...event, text: clean(event.text) });
    } else if ("markup" in event) run.snapshots.push(event);
    else if ("thrown" in event) run.thrown = clean(event.thrown);
    else Object.assign(run, event);
  });
  return run;
}

async function runInProcess(scratch: Scratch, job: RunJob): Promise<Run> {
  try {
    const { code, stdout } = await runProcess(process.execPath, [heapFlag, scriptPath("runner")], {
      cwd: scratch.srcDir,
      env: { ...fixedEnv, HANDBOOK_JOB: JSON.stringify(job) },
      limits: runLimits,
    });
    const { ended, ...run } = readEvents(stdout, (text) =>
      scratch.withoutPaths(withoutStackFrames(withoutProcessId(stripAnsi(text)))),
    );
    if (run.thrown !== undefined || run.unfinished || (ended && code === 0)) return run;
    const how = code === null ? "it crashed" : `it exited with code ${code}`;
    const unfinished = code === 13 && !ended ? "it awaits a promise that never settles" : how;
    return { ...run, unfinished };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { prints: [], snapshots: [], unfinished: error.message };
  }
}

/** Runs a compiled program, apart from every other. */
export async function runProgram(
  scratch: Scratch,
  program: Program,
  outputs: SourceFile[],
): Promise<Run> {
  const isCommonJs = scratch.workspace.module === "commonjs";
  const scripts = scriptsOf(program, isCommonJs ? outputs.map(asEsModule) : outputs);
  const entries = entriesOf(program, scripts);
  const { page, steps } = program;
  const prints = page ? null : await inTurn(runQuickly, { scripts, entries, runtimeDir });
  if (prints) return { prints, snapshots: [] };
  for (const { name, text } of scripts) writeFileSync(path.join(scratch.srcDir, name), text);
  return runInProcess(scratch, { entries, page, steps });
}
