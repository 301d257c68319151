import { type Compilation, compile, withFlags } from "../../compiler/core/compile.ts";
import type { SourceFile } from "../../compiler/core/host.ts";
import { type Scratch, withScratch } from "../../compiler/scratch.ts";
import type { Workspace } from "../../compiler/workspace.ts";
import { completed, type Probe, wrapped } from "./instrument.ts";
import type { Observation, Program } from "./program.ts";
import { type Outcome, runProgram } from "./run.ts";
import { compileTypeScript, isTypeScript } from "./typescript.ts";

export interface Execution {
  observation: Observation;
  /** The files outside the program that it relied on. Null when they cannot be listed. */
  used: string[] | null;
}

async function compileAll(
  scratch: Scratch,
  flags: string[] = [],
): Promise<Compilation & Pick<Execution, "used">> {
  const rescript = await compile(withFlags(scratch, flags));
  if (!rescript.ok || ![...scratch.files, ...rescript.outputs].some(isTypeScript)) {
    return { ...rescript, used: [] };
  }
  const typescript = await compileTypeScript(scratch, rescript.outputs);
  return {
    ...typescript,
    diagnostics: [...rescript.diagnostics, ...typescript.diagnostics],
    outputs: [...rescript.outputs, ...typescript.outputs],
  };
}

/** Compiles a program, and runs it if that is its goal. */
export function execute(program: Program, workspace: Workspace): Promise<Execution> {
  return withScratch(workspace, program.files, async (scratch) => {
    const { used, ...compilation } = program.compiled
      ? { ...program.compiled, used: [] }
      : await compileAll(scratch, program.flags);
    if (!compilation.ok || program.goal !== "run") return { observation: compilation, used };
    const ran = await runProgram(scratch, program, compilation.outputs);
    return {
      observation: { ...compilation, run: ran.run },
      used: used && ran.used && [...used, ...ran.used],
    };
  });
}

const noWarnings = ["-w", "-a", "-warn-error", "-a"];

/** Runs a copy of a program with some probes in it. Undefined when the copy does not compile. */
export function runCopy(
  program: Program,
  workspace: Workspace,
  probes: Probe[],
): Promise<Outcome | undefined> {
  const wraps = probes.flatMap((probe) => probe.wraps);
  const files = program.files.map((file) => wrapped(file, wraps));
  const complete = (script: SourceFile): SourceFile => completed(script, probes);
  return withScratch(workspace, files, async (scratch) => {
    const { ok, outputs } = await compileAll(scratch, noWarnings);
    if (!ok) return undefined;
    return runProgram(scratch, { ...program, files: files.map(complete) }, outputs.map(complete));
  });
}
