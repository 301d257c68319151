import { toolOutput } from "../src/compiler/process.ts";
import { runtimeDir } from "../src/compiler/toolchain.ts";
import { tempDir } from "../tests/support/temp-dir.ts";

/** One compiler process, started from a standing shell: Node's own way would flatter the ratios. */
export function bareCompiler(source: string): () => Promise<unknown> {
  const dir = tempDir({
    "rescript.json": '{"name": "bare"}',
    "src/Main.res": source,
    "lib/bs/src/.keep": "",
  });
  const fixed = "-bs-package-name bare -bs-package-output esmodule:src:.res.mjs -o src/Main";
  const args = ["-runtime-path", runtimeDir, ...fixed.split(" "), "../../src/Main.res"];
  return () => toolOutput("bsc", args, { cwd: `${dir}/lib/bs` });
}
