import type { Fence, FenceOptions, Language } from "../example.ts";
import { optionsFor, parseOptions } from "../fence-options.ts";

const word = /(?:[^\s,"'{}]|,(?=\d)|"(?:\\.|[^"\\])*"|'[^']*'|\{[^}]*\})+/g;

const wordsOf = ({ meta }: Fence): string[] => meta.match(word) ?? [];
const has = (fence: Fence, ...names: string[]): boolean =>
  wordsOf(fence).some((each) => names.includes(each.toLowerCase().replace(/[-_]/g, "")));

export const isSkipped = (fence: Fence): boolean => has(fence, "nocheck", "ignore");

/** The official site marks an interface with `sig`. */
export const lenientLanguage = (fence: Fence, lang: Language): Language =>
  lang === "res" && has(fence, "sig") ? "resi" : lang;

/** This tool's own options and those that other sites share. The rest are for display, and pass. */
export function lenientOptions(fence: Fence, lang: Language): FenceOptions {
  // Beside code of its own, `file` is a title.
  const quotes = fence.code.trim() ? ["file", "from", "to"] : [];
  const own = wordsOf(fence).filter((each) => {
    const [name = "", value] = each.split("=");
    const isKnown = optionsFor(lang).includes(name) && !quotes.includes(name);
    // A bare `error` or `throws` is refused as ever, and not read as a fence that should run.
    return isKnown && (value !== undefined || name !== "title");
  });
  const options = parseOptions(own.join(" "), lang);
  const isNotRun = has(fence, "norun") && !options.error;
  return {
    ...options,
    throws: isNotRun ? undefined : options.throws,
    compileOnly: isNotRun ? "it is marked no_run" : options.compileOnly,
    prelude: has(fence, "prelude"),
  };
}
