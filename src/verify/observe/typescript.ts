import pLimit from "p-limit";
import type { SourceFile } from "../../compiler/core/host.ts";
import { LimitError, toolLimits } from "../../compiler/core/limits.ts";
import type { Scratch } from "../../compiler/scratch.ts";
import { helperPool } from "./helper-pool.ts";
import type { TypeScriptAnswer, TypeScriptJob } from "./typescript-helper.ts";

export const isTypeScript = ({ name }: SourceFile): boolean => /\.(tsx?|jsx)$/.test(name);

const limits = { ...toolLimits, timeoutMs: 60_000 };
const check = helperPool<TypeScriptJob, TypeScriptAnswer>(
  new URL("./typescript-helper.ts", import.meta.url),
  {
    execArgv: [`--max-old-space-size=${limits.memoryMb}`],
    timeoutMs: limits.timeoutMs,
    jobsPerHelper: 300,
  },
);
// A helper spends seconds on TypeScript's own libraries, and then little on each example.
const oneHelper = pLimit(1);

/** Checks a project's TypeScript, the generated files too, as `tsc --strict` does. */
export async function compileTypeScript(
  scratch: Scratch,
  generated: SourceFile[],
): Promise<TypeScriptAnswer> {
  const files = [...scratch.files, ...generated].filter(isTypeScript);
  const result = await oneHelper(() => check({ dir: scratch.srcDir, files }));
  if (!result) throw new LimitError("time", limits);
  const diagnostics = result.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    message: scratch.withoutPaths(diagnostic.message),
  }));
  return { ...result, diagnostics };
}
