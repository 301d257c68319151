import { compile } from "../compiler/core/compile.ts";
import type { SourceFile } from "../compiler/core/host.ts";
import { type Hover, hoverTypes } from "../compiler/hover-types.ts";
import { withScratch } from "../compiler/scratch.ts";
import type { Workspace } from "../compiler/workspace.ts";
import { openCache } from "./cache.ts";
import type { Example } from "./example.ts";
import { onFreeCore } from "./verifier.ts";
import { verifierVersion } from "./version.ts";

export type Hovers = Record<string, Hover[]>;

/** Finds the type of each name in some of a program's files. */
export interface HoverFinder {
  inFiles(files: SourceFile[], names: string[]): Promise<Hovers>;
  /** In the files that the example shows. */
  inExample(example: Example): Promise<Hovers>;
}

function rescriptHovers(
  files: SourceFile[],
  names: string[],
  workspace: Workspace,
): Promise<Hovers> {
  return withScratch(workspace, files, async (scratch) => {
    // A file that fails still leaves the types that the compiler had found by then.
    await compile(scratch, { typed: true });
    const hovers: Hovers = {};
    for (const name of names) hovers[name] = await hoverTypes(scratch, name);
    return hovers;
  });
}

export function createHoverFinder(workspace: Workspace): HoverFinder {
  const cache = openCache<Hovers>("hovers", verifierVersion(workspace));

  async function inFiles(files: SourceFile[], names: string[]): Promise<Hovers> {
    if (names.length === 0 || files.length === 0) return {};
    const known = cache.get([files, names]);
    if (known) return known;
    const hovers = names[0]?.endsWith(".res")
      ? await onFreeCore(() => rescriptHovers(files, names, workspace))
      : (await import("./twoslash.ts")).typeScriptHovers(files, names);
    cache.set([files, names], hovers);
    return hovers;
  }

  function inExample({ files, program, lang }: Example): Promise<Hovers> {
    const names = files
      .filter(({ lines }) => lines.some(({ role }) => role !== "inherited"))
      .map(({ name }) => name)
      .filter((name) => (lang === "res" ? /\.res$/ : /\.tsx?$/).test(name));
    return inFiles(program.files, names);
  }

  return { inFiles, inExample };
}
