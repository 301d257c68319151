import type { SourceFile } from "../../compiler/core/host.ts";
import { outputName } from "../../compiler/core/layout.ts";
import { LimitError } from "../../compiler/core/limits.ts";
import type { Workspace } from "../../compiler/workspace.ts";
import { type Execution, execute, runCopy } from "./execute.ts";
import { forgiver } from "./foretold.ts";
import type { Probe } from "./instrument.ts";
import { fitsClaim, type Observation, type Program, printedAt, type Run } from "./program.ts";
import { printsByPosition } from "./shortcut.ts";
import { printsFromTrace, tracer } from "./trace.ts";
import { claimedValue } from "./values.ts";

/** Text, a list and nothing are elements too, when ReScript has given them that type. */
async function isTypedAsElement(
  program: Program,
  outputs: SourceFile[],
  workspace: Workspace,
): Promise<boolean> {
  const script = outputs.findLast(({ text }) => /^let app\b/m.test(text))?.name;
  const owner = program.files.find(({ name }) => outputName(name) === script);
  if (!owner) return false;
  const files = program.files.map((file) =>
    file === owner ? { ...file, text: `${file.text}\nlet _: Jsx.element = app` } : file,
  );
  return (await execute({ ...program, files, goal: "compile" }, workspace)).observation.ok;
}

/** What each claimed line printed, and the values of those that printed something else. */
async function observeClaims(
  program: Program,
  observation: Observation,
  run: Run,
  runWith: (probe: Probe) => Promise<Run | undefined>,
): Promise<Pick<Observation, "claimed" | "values">> {
  const claimed =
    printsByPosition(program, observation) ??
    printsFromTrace(program.claimed, run, await runWith(tracer(program.claimed)));
  const values: Observation["values"] = [];
  for (const [index, { file, value }] of program.claimed.entries()) {
    const isWanted = value && !fitsClaim(printedAt(run, claimed[index] ?? []), value.text);
    values.push(isWanted ? await claimedValue(file, value, runWith) : null);
  }
  return { claimed, values };
}

async function observeRun(program: Program, workspace: Workspace): Promise<Execution> {
  let { observation, used } = await execute(program, workspace);
  const probes: Probe[] = [];
  if (observation.run?.thrown !== undefined && program.remarked?.length) {
    probes.push(forgiver(program.remarked));
    const forgiven = await runCopy(program, workspace, probes);
    if (forgiven) {
      observation = { ...observation, run: forgiven.run, foretold: true };
      used = used && forgiven.used && [...used, ...forgiven.used];
    }
  }
  const { run, outputs } = observation;
  if (run?.appIsPlain && !(await isTypedAsElement(program, outputs, workspace))) {
    run.unfinished ??= "its `app` is no element. Write it as JSX, such as `let app = <Cart />`";
  }
  if (!run || run.unfinished || program.claimed.length === 0) return { observation, used };
  const runWith = async (probe: Probe): Promise<Run | undefined> =>
    (await runCopy(program, workspace, [...probes, probe]))?.run;
  const claims = await observeClaims(program, observation, run, runWith);
  return { observation: { ...observation, ...claims }, used };
}

/** Compiles a program, runs it, and finds out what each claimed line printed. */
export async function observe(program: Program, workspace: Workspace): Promise<Execution> {
  try {
    if (program.goal !== "parse") return await observeRun(program, workspace);
    const { parseOnly } = await import("./parse.ts");
    return { observation: await parseOnly(program, workspace), used: [] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const observation = { ok: false, diagnostics: [], outputs: [], stopped: error.message };
    return { observation, used: null };
  }
}
