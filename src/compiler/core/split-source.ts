import { tokens } from "./code-only.ts";
import type { SourceFile } from "./host.ts";
import { isReScript } from "./layout.ts";

/** One file of a source that `// @filename:` lines divide. */
export interface Section extends SourceFile {
  /** The lines of the source that it holds, counted from 0, without the last. */
  from: number;
  to: number;
}

export class MarkerError extends Error {
  /** Counted from 0. */
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

const marker = /^\/\/\s*@filename:(.*)/;
const fileName = /^(?:[A-Za-z]\w{0,80}\.resi?|\w[\w.-]{0,80}\.(?:mjs|tsx?))$/;

/** The first marker that has a line to itself. One inside a string or a comment is text. */
function firstMarker(file: SourceFile): { line: number; name: string } | undefined {
  if (!file.text.includes("@filename:")) return undefined;
  const dialect = isReScript(file) ? "rescript" : "javascript";
  for (const { index, text, kind } of tokens(file.text, dialect)) {
    const name = kind === "line comment" ? marker.exec(text)?.[1] : undefined;
    if (name === undefined) continue;
    const above = file.text.slice(0, index).split("\n");
    if (!above.pop()?.trim()) return { line: above.length, name: name.trim() };
  }
  return undefined;
}

/** Each file of a source, in order. A first one that is blank is left out. */
export function* splitSource(source: string, firstName: string): Generator<Section> {
  const lines = source.split("\n");
  const taken = new Set<string>();
  for (let [name, from] = [firstName, 0]; ; ) {
    const next = firstMarker({ name, text: lines.slice(from).join("\n") });
    const to = next ? from + next.line : lines.length;
    const text = lines.slice(from, to).join("\n");
    if (from > 0 || !next || text.trim()) {
      taken.add(name.toLowerCase());
      yield { name, text, from, to };
    }
    if (!next) return;
    if (!fileName.test(next.name)) {
      const expected = "a file name such as Cart.res, Cart.resi, cart.mjs or cart.ts";
      throw new MarkerError(`expected ${expected}, but found "${next.name}"`, to);
    }
    if (taken.has(next.name.toLowerCase())) {
      throw new MarkerError(`expected one file named ${next.name}, but found two`, to);
    }
    [name, from] = [next.name, to + 1];
  }
}
