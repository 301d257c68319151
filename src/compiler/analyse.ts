// Finds the type of each name in some files, and what each name refers to.
import type { SourceFile } from "./core/host.ts";
import { firstFileName } from "./core/layout.ts";
import { type Hover, hoversIn } from "./hover-types.ts";
import { compileForReferences, type Reference } from "./references.ts";
import { withScratch } from "./scratch.ts";
import { typedSpans } from "./typed-spans.ts";
import type { Workspace } from "./workspace.ts";

export type Hovers = Record<string, Hover[]>;

/** What one pass over a program finds, by file. */
export interface Analysis {
  /** In the files that were asked for. */
  hovers: Hovers;
  /** In every ReScript file that compiled. */
  references: Record<string, Reference[]>;
}

function withPaths(hovers: Hover[], references: Reference[] = []): Hover[] {
  const paths = new Map(references.map(({ line, column, path }) => [`${line}:${column}`, path]));
  return hovers.map((hover) => ({ ...hover, path: paths.get(`${hover.line}:${hover.column}`) }));
}

export function analyse(
  files: SourceFile[],
  names: string[],
  workspace: Workspace,
): Promise<Analysis> {
  return withScratch(workspace, files, async (scratch) => {
    // A file that fails still leaves the types that the compiler had found by then.
    const references = await compileForReferences(scratch);
    const hovers: Hovers = {};
    for (const { name, text } of files.filter((file) => names.includes(file.name))) {
      hovers[name] = withPaths(hoversIn(text, await typedSpans(scratch, name)), references[name]);
    }
    return { hovers, references };
  });
}

/**
 * What has another meaning inside a module, or none. A variant's spread gives one place two types,
 * in an order that depends on the rest of the file.
 */
const needsOwnFile = /@@|%%raw|await|@gen|import\(|[|=]\s*\.\.\./;

/** Whether a program is one file that can be analysed as a module of a larger one. */
export const fitsInModule = ([file, other]: SourceFile[]): boolean =>
  !other && file?.name === firstFileName && !needsOwnFile.test(file.text);

const wrapperName = /Batched\d+__/;

/**
 * Analyses some such programs as the modules of one file. Undefined unless they all compile. One
 * program's result is undefined when its module shows in a type.
 */
export function analyseTogether(
  texts: string[],
  workspace: Workspace,
): Promise<(Analysis | undefined)[] | undefined> {
  const name = firstFileName;
  const modules = texts.map((text, index) => `module Batched${index}__ = {\n${text}\n}`);
  return withScratch(workspace, [{ name, text: modules.join("\n") }], async (scratch) => {
    const allReferences = (await compileForReferences(scratch))[name];
    if (!allReferences) return undefined;
    const spans = await typedSpans(scratch, name);
    let nextStart = 1;
    return texts.map((text) => {
      const [start, lineCount] = [nextStart, text.split("\n").length];
      nextStart += lineCount + 2;
      const own = <T extends { line: number }>(all: T[]): T[] =>
        all
          .filter(({ line }) => line > start && line <= start + lineCount)
          .map((each) => ({ ...each, line: each.line - start }));
      const references = own(allReferences);
      const hovers = withPaths(hoversIn(text, own(spans)), references);
      if (hovers.some(({ type }) => wrapperName.test(type))) return undefined;
      return { hovers: { [name]: hovers }, references: { [name]: references } };
    });
  });
}
