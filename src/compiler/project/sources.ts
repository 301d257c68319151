import { statSync } from "node:fs";
import path from "node:path";
import { listOf, type SourceSpec } from "./config.ts";
import { entriesOf } from "./folders.ts";
import type { Package } from "./packages.ts";

export interface Source {
  file: string;
  /** A dependency's development sources are not always built. */
  isDev: boolean;
}

function sourcesIn(parent: string, spec: SourceSpec, inDev: boolean): Source[] {
  const { dir = "", subdirs, type } = typeof spec === "string" ? { dir: spec } : spec;
  const folder = path.resolve(parent, dir);
  const isDev = inDev || type === "dev";
  const own = entriesOf(folder).flatMap((name): Source[] => {
    const file = path.join(folder, name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile()) return /\.resi?$/.test(name) ? [{ file, isDev }] : [];
    const descends = subdirs === true && stats?.isDirectory();
    return descends ? sourcesIn(folder, { dir: name, subdirs }, isDev) : [];
  });
  const named = subdirs === true ? [] : listOf(subdirs || undefined);
  return [...own, ...named.flatMap((each) => sourcesIn(folder, each, isDev))];
}

/** The files that a build would compile now. It skips an interface with no implementation. */
export function sourcesOf({ dir, config }: Package): Source[] {
  const sources = listOf(config.sources).flatMap((spec) => sourcesIn(dir, spec, false));
  const files = new Set(sources.map(({ file }) => file));
  return sources.filter(({ file }) => files.has(file.replace(/\.resi$/, ".res")));
}
