import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { moduleName, nameInCode } from "../compiler/core/layout.ts";
import { configFileIn } from "../compiler/project/config.ts";
import { ancestors } from "../compiler/project/folders.ts";
import { readDocument } from "./document.ts";
import {
  AuthorError,
  type ExampleFile,
  type ExampleLine,
  type Fence,
  type FenceOptions,
  textOf,
} from "./example.ts";
import { languageOf, parseOptions } from "./fence-options.ts";
import { displayPath } from "./report.ts";

const isFile = (file: string): boolean =>
  statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;

/** A quoted path starts at the page's folder, or at the nearest one above that has it. */
export function findQuoted(page: string, quoted: string): string {
  for (const dir of ancestors(path.dirname(path.resolve(page)))) {
    const file = path.resolve(dir, quoted);
    if (isFile(file)) return file;
  }
  throw new AuthorError(`expected the quoted file ${quoted}, but it does not exist`);
}

function linesOf(file: string): ExampleLine[] {
  const origin = (line: number): string => `${displayPath(file)}:${line}`;
  try {
    const lines = readDocument(file).trimEnd().split("\n");
    return lines.map((text, index) => ({ text, role: "inherited", origin: origin(index + 1) }));
  } catch (error) {
    if (!(error instanceof AuthorError)) throw error;
    // Its position is in the file, and would be taken for one in the page.
    throw new AuthorError(`${origin(error.at?.line ?? 1)}: ${error.message}`);
  }
}

/** A whole file, of which the lines from `from` up to but not including `to` are shown. */
export function quotedLines(file: string, { from, to }: FenceOptions): ExampleLine[] {
  const lines = linesOf(file);
  const find = (text: string, after: number): number => {
    const found = lines.findIndex((line, index) => index > after && line.text.includes(text));
    if (found >= 0) return found;
    throw new AuthorError(`expected a line with "${text}" in the quoted file, but there is none`);
  };
  const start = from ? find(from, -1) : 0;
  const end = to ? find(to, start) : lines.length;
  return lines.map((line, index) => ({
    ...line,
    role: index >= start && index < end ? "shown" : "inherited",
  }));
}

/** The part of a file that a fence quotes, or undefined when it quotes none. */
export function quotedText({ lang, meta }: Fence, page: string): string | undefined {
  const options = parseOptions(meta, languageOf(lang));
  if (!options.file) return undefined;
  const lines = quotedLines(findQuoted(page, options.file), options);
  return textOf(lines.filter(({ role }) => role === "shown"));
}

const isSource = (name: string): boolean =>
  /\.(resi?|mjs|tsx?)$/.test(name) && !/\.(res\.mjs|gen\.tsx?)$/.test(name);

/** Errs towards yes, as a needless file costs only time. */
function mayUse(text: string, name: string): boolean {
  // Such a file may be what a build wrote, so only its whole name counts.
  if (!isSource(name)) return text.includes(`./${name}`);
  const [stem = ""] = name.split(".");
  const isNamed = /\.resi?$/.test(name) && text.split(/\W+/).includes(nameInCode(stem));
  return isNamed || text.includes(`./${stem}`);
}

/**
 * The other sources that a quoted file is compiled with. A project's folder is built as a whole.
 * Any other may hold unrelated files, some wrong on purpose, so only those in use are taken.
 */
export function siblings(file: string): ExampleFile[] {
  const [dir, own] = [path.dirname(file), path.basename(file)];
  const names = readdirSync(dir)
    .filter((name) => (isSource(name) || /\.c?js$/.test(name)) && isFile(path.join(dir, name)))
    .sort();
  const isWhole = configFileIn(path.dirname(dir)) !== undefined;
  const taken = new Set([own, ...(isWhole ? names.filter(isSource) : [])]);
  const files: ExampleFile[] = [];
  for (const name of taken) {
    const lines = linesOf(path.join(dir, name));
    if (name !== own) files.push({ name, lines });
    const text = textOf(lines);
    for (const other of names) {
      if (moduleName(other) === moduleName(name) || mayUse(text, other)) taken.add(other);
    }
  }
  return files;
}
