// The compiler writes no source maps, so what a line does is seen in a copy with code around it.
import type { SourceFile } from "../../compiler/core/host.ts";
import type { Span } from "../../compiler/parse-tree.ts";
import type { Site } from "./program.ts";

/** Text to put around a span. Unless it has line breaks, every line keeps its number. */
export interface Wrap extends Span {
  file: string;
  before: string;
  after: string;
}

/** What makes a copy of a program. */
export interface Probe {
  wraps: Wrap[];
  /** JavaScript on one line, which defines what the wraps call. */
  helpers: string;
  /** JavaScript clauses for `tryWrap`, by name. ReScript has no `finally`, nor a plain rethrow. */
  clauses: Record<string, string>;
}

export const callFromReScript = (call: string): string => `let () = %raw("${call}");`;

/** Puts a site in a `try`, after the call `first`. The named clause follows the block. */
export function tryWrap(file: string, site: Site, first: string, clause: string): Wrap {
  const span = { file, from: site.from, to: site.to };
  if (file.endsWith(".res")) {
    const before = `try { ${first && callFromReScript(first)} `;
    return { ...span, before, after: ` } catch { | _ => throw(%raw("${clause}")) }` };
  }
  const [open, close] = site.kind === "expression" ? ["return (", ")"] : ["", ""];
  const after = `${close} } catch (_) { throw ${clause}; } }`;
  return { ...span, before: `{ try { ${first}; ${open}`, after };
}

/** Of two wraps around the same span, the earlier is the outer. */
export function wrapped({ name, text }: SourceFile, wraps: Wrap[]): SourceFile {
  const own = wraps.filter(({ file }) => file === name);
  const nested = own.toSorted((a, b) => a.from - b.from || b.to - a.to);
  const insertions = [
    ...nested.map(({ to, after }) => ({ at: to, text: after })).reverse(),
    ...nested.map(({ from, before }) => ({ at: from, text: before })),
  ].sort((a, b) => a.at - b.at);
  const pieces = insertions.map(
    (insertion, index) => text.slice(insertions[index - 1]?.at ?? 0, insertion.at) + insertion.text,
  );
  const copy = pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0);
  // The original has been checked, and the copy calls what only its JavaScript will have.
  return { name, text: /\.tsx?$/.test(name) ? `// @ts-nocheck\n${withoutShebang(copy)}` : copy };
}

const withoutShebang = (text: string): string => text.replace(/^#!/, "//");
const standIn = /catch \([\w$]+\) \{\s*throw \(?(\w+__)\)?;\s*\}/g;

/** A script of the copy, with its helpers, and each clause in place of the name that stood for it. */
export function completed({ name, text }: SourceFile, probes: Probe[]): SourceFile {
  if (!/\.m?js$/.test(name)) return { name, text };
  const clauses: Probe["clauses"] = Object.assign({}, ...probes.map((probe) => probe.clauses));
  const body = withoutShebang(text).replace(standIn, (whole, clause) => clauses[clause] ?? whole);
  return { name, text: probes.map(({ helpers }) => helpers).join("") + body };
}
