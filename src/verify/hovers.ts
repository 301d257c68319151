import { type Analysis, analyse, analyseTogether, fitsInModule } from "../compiler/analyse.ts";
import { batched } from "../compiler/batch.ts";
import type { SourceFile } from "../compiler/core/host.ts";
import type { Workspace } from "../compiler/workspace.ts";
import { cached, openCache } from "./cache.ts";
import { codeVersion } from "./code-version.ts";
import { AuthorError, type Example } from "./example.ts";
import { workspaceChooser } from "./used-package.ts";
import { onFreeCore } from "./verifier.ts";
import { workspaceVersion } from "./version.ts";

export type { Hovers } from "../compiler/analyse.ts";

/** Finds the type of each name in some of a program's files, and what the names refer to. */
export interface Analyser {
  inFiles(files: SourceFile[], names: string[]): Promise<Analysis>;
  /** In the files that the example shows. */
  inExample(example: Example): Promise<Analysis>;
}

const nothing: Analysis = { hovers: {}, references: {} };

async function analyseTypeScript(files: SourceFile[], names: string[]): Promise<Analysis> {
  return { ...nothing, hovers: (await import("./twoslash.ts")).typeScriptHovers(files, names) };
}

export function createAnalyser(workspace: Workspace): Analyser {
  const cache = openCache<Analysis>(
    "hovers",
    codeVersion(import.meta.url),
    workspaceVersion(workspace),
  );
  const workspaceFor = workspaceChooser(workspace);

  const analyseInBatch = batched<string, Analysis | undefined>({
    size: 25,
    inTurn: onFreeCore,
    together: (texts) => analyseTogether(texts, workspace),
    alone: async () => undefined,
  });

  async function inFiles(
    files: SourceFile[],
    names: string[],
    own = workspace,
    shouldCompile = false,
  ): Promise<Analysis> {
    const [first] = files;
    if (names.length === 0 || !first) return nothing;
    return cached(cache, [files, names, own.id], async () => {
      if (!names[0]?.endsWith(".res")) return analyseTypeScript(files, names);
      const mayShare = shouldCompile && own === workspace && fitsInModule(files);
      const shared = mayShare ? await analyseInBatch(first.text) : undefined;
      return shared ?? onFreeCore(analyse, files, names, own);
    });
  }

  async function inExample({ files, program, lang, mode, options }: Example): Promise<Analysis> {
    const names = files
      .filter(({ lines }) => lines.some(({ role }) => role !== "inherited"))
      .map(({ name }) => name)
      .filter((name) => (lang === "res" ? /\.res$/ : /\.tsx?$/).test(name));
    try {
      return await inFiles(
        program.files,
        names,
        await workspaceFor(options.uses),
        mode !== "error",
      );
    } catch (error) {
      // The example's verdict says what is wrong with its package.
      if (error instanceof AuthorError) return nothing;
      throw error;
    }
  }

  return { inFiles, inExample };
}
