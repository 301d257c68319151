import { type Compilation, compile } from "../../compiler/core/compile.ts";
import { LimitError } from "../../compiler/core/limits.ts";
import { type Scratch, withScratch } from "../../compiler/scratch.ts";
import type { Workspace } from "../../compiler/workspace.ts";
import { printsByPosition, printsFromTrace, printsOfOnlyCall, traced } from "./claims.ts";
import type { Observation, Program } from "./program.ts";
import { runProgram } from "./run.ts";
import { compileTypeScript, isTypeScript } from "./typescript.ts";

async function compileAll(scratch: Scratch): Promise<Compilation> {
  const rescript = await compile(scratch);
  if (!rescript.ok || ![...scratch.files, ...rescript.outputs].some(isTypeScript)) return rescript;
  const typescript = await compileTypeScript(scratch, rescript.outputs);
  return {
    ok: typescript.ok,
    diagnostics: [...rescript.diagnostics, ...typescript.diagnostics],
    outputs: [...rescript.outputs, ...typescript.outputs],
  };
}

function compileAndRun(program: Program, workspace: Workspace): Promise<Observation> {
  return withScratch(workspace, program.files, async (scratch) => {
    const compilation = await compileAll(scratch);
    if (!compilation.ok || program.goal !== "run") return compilation;
    return { ...compilation, run: await runProgram(scratch, program, compilation.outputs) };
  });
}

/** Compiles a program, runs it, and finds out what each claimed line printed. */
export async function observe(program: Program, workspace: Workspace): Promise<Observation> {
  try {
    if (program.goal === "parse") return (await import("./parse.ts")).parseOnly(program, workspace);
    const observation = await compileAndRun(program, workspace);
    const { run } = observation;
    if (!run || run.unfinished || program.claimed.length === 0) return observation;
    const claimed =
      printsByPosition(program, observation) ??
      printsOfOnlyCall(program, observation) ??
      printsFromTrace(program, run, (await compileAndRun(traced(program), workspace)).run);
    return { ...observation, claimed };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ok: false, diagnostics: [], outputs: [], stopped: error.message };
  }
}
