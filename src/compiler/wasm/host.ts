// The host whose tools are WebAssembly and whose files are in memory. It needs nothing of Node.
import { Files, resolvePath } from "../../translator/linux/files.ts";
import { Program } from "../../translator/linux/program.ts";
import type { CoreTool, Finished, Host, Project, SourceFile } from "../core/host.ts";
import { exampleConfig, jsxFlags, projectFiles, projectFolders } from "../core/layout.ts";
import { LimitError, type Limits, ranOutOfMemory, toolLimits } from "../core/limits.ts";

// The compiler wraps its messages with their paths written out. A short path would wrap otherwise.
const projectDir = "/a-folder-as-deep-as-that-of-a-native-scratch/project";
export const runtimeDir: string = `${projectDir}/node_modules/@rescript/runtime`;
export const reactDir: string = `${projectDir}/node_modules/@rescript/react`;

/** A tool, and the files that it reads, by absolute path. */
export interface Kit {
  wasm: Uint8Array<ArrayBuffer>;
  files: Record<string, Uint8Array>;
}

// With more than one domain allowed, OCaml reserves 256 MB as it starts.
const env = { OCAMLRUNPARAM: "d=1", RESCRIPT_RUNTIME: runtimeDir, NO_COLOR: "1" };

/**
 * Starting is half of a small compile, and a snapshot skips it. Each takes 11 MB, and an exercise
 * needs up to four. The analysis tool's command line holds a position, so it never repeats.
 */
const snapshots: Record<CoreTool, number> = { bsc: 4, "rescript-editor-analysis": 0 };

export class WasmTools {
  readonly #programs = new Map<CoreTool, Program>();
  readonly #installed = new Files();

  /** Rejects where WebAssembly cannot run. */
  async install(tool: CoreTool, { wasm, files }: Kit): Promise<void> {
    const module = await WebAssembly.compile(wasm);
    this.#programs.set(tool, new Program(module, { snapshots: snapshots[tool] }));
    for (const [path, bytes] of Object.entries(files)) this.#installed.set(path, bytes);
  }

  /** Nothing can interrupt it, so the time limit is kept by whoever owns the thread. */
  #run(tool: CoreTool, args: string[], files: Files, folder: string, limits: Limits): Finished {
    const program = this.#programs.get(tool);
    if (!program) throw new Error(`Expected ${tool} to be installed.`);
    const { ending, stdout, stderr } = program.run({
      args: [tool, ...args],
      env,
      files,
      folder,
      memoryBytes: limits.memoryMb * 2 ** 20,
      outputBytes: limits.outputBytes,
    });
    if (ending === "output limit") throw new LimitError("output", limits);
    const finished = { code: ending === "signal" ? null : ending, stdout, stderr };
    if (ranOutOfMemory(finished)) throw new LimitError("memory", limits);
    return finished;
  }

  project(sources: SourceFile[], dir = projectDir, packageName = exampleConfig.name): Project {
    const files = new Files(this.#installed);
    const inProject = (path: string): string => resolvePath(dir, path);
    for (const folder of projectFolders) files.set(inProject(folder), "folder");
    for (const { name, text } of projectFiles(sources)) {
      files.set(inProject(name), new TextEncoder().encode(text));
    }
    const includes = [`${reactDir}/lib/ocaml`];
    return {
      files: sources,
      target: { packageName, runtimeDir, includes, flags: jsxFlags, module: "esmodule" },
      absolute: (path) => `${dir}/${path}`,
      read(path) {
        const found = files.get(inProject(path));
        return found === "folder" ? undefined : found;
      },
      run: async (tool, args, cwd, limits = toolLimits) =>
        this.#run(tool, args, files, inProject(cwd), limits),
      withoutPaths: (text) =>
        text
          .replaceAll(`${dir}/src/`, "")
          .replaceAll(`${dir}/node_modules/`, "node_modules/")
          .replaceAll(dir, "/project"),
    };
  }

  readonly host: Host = (files, use) => use(this.project(files));
}
