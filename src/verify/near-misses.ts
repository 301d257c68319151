// What looks meant for the verifier, but would be passed over as a comment or as prose.
import type { OwnComment } from "./comments.ts";
import type { Fence, Language, Problem } from "./example.ts";
import { languageNames, languageOf } from "./fence-options.ts";
import { actions, claimMarker, isMarker, pinMarker } from "./markers.ts";
import { stricterChecks } from "./observe/stricter-checks.ts";
import { lineSpan } from "./syntax/syntax.ts";

/** Whether at most so many letters added, dropped, changed or swapped make one word the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  if (edits === 0) return false;
  const isSwap = a[0] === b[1] && a[1] === b[0];
  const skips = [[1, 0], [0, 1], [1, 1], ...(isSwap ? [[2, 2]] : [])];
  return skips.some(([inA, inB]) => isWithin(edits - 1, a.slice(inA), b.slice(inB)));
}

const isTypoOf = (word: string, known: string): boolean =>
  isWithin(known.length > 6 ? 2 : 1, word.toLowerCase(), known.toLowerCase());

/** A pipe that is commented out has a name straight after its arrow. */
const otherArrow = /^\/[/*]+\s*(?:=\s*>|==+>|-+>(?![A-Za-z_(])|~+>|[→⇒⟹➜➔])/;
const atWord = /^\/(?:\/+|\*(?!\*))\s*@\s*([A-Za-z]+)/;
const nearCut = /^\/[/*]+\s*[-—–]+\s*cut\s*[-—–]*\s*(?:\*\/)?$/i;
const nearPin = /^\/[/*]+\s*\^+\s*\?/;

function pointsAtName({ file, codeLine, source }: OwnComment): boolean {
  const line = lineSpan(file.text, codeLine);
  const caret = line.from + source.text.indexOf("^");
  const isUnder = file.syntax.names.some(({ from, to }) => from <= caret && caret < to);
  return codeLine > 0 && caret < line.to && isUnder;
}

/** The marker that a comment is nearly. */
function meantMarker({ text, isAlone }: OwnComment): string | undefined {
  if (claimMarker.test(text) || (isAlone && isMarker(text))) return undefined;
  if (otherArrow.test(text) || (!isAlone && /^\/\/.*\s\/\/\s*=>/.test(text))) return "`// => …`";
  const alone = (marker: string): string => `\`// ${marker}\` on a line of its own`;
  if (nearCut.test(text)) return alone("---cut---");
  if (nearPin.test(text)) return alone("^?");
  const word = atWord.exec(text)?.[1];
  if (!word) return undefined;
  // A file's marker that is right has already been taken out of the file.
  const marker = [...actions, "filename"].find((known) => isTypoOf(word, known));
  if (marker) return alone(`@${marker}: …`);
  const check = stricterChecks.find((known) => isTypoOf(word, known));
  return check && !(isAlone && text === `// @${check}`) ? alone(`@${check}`) : undefined;
}

export function commentNotices(comment: OwnComment): Problem[] {
  const { text, isAlone, at } = comment;
  if (isAlone && pinMarker.test(text) && !pointsAtName(comment)) {
    return [{ ...at, message: "expected the caret to point at a name, but it does not" }];
  }
  const meant = meantMarker(comment);
  const found = `\`${text.split("\n")[0]}\``;
  return meant
    ? [{ ...at, message: `expected ${meant}, but found ${found}, which checks nothing` }]
    : [];
}

/** A short name is one letter away from other languages, as `res` is from `rs` and `rest`. */
function meantLanguage(tag: string): string | undefined {
  const word = tag.toLowerCase().replace(/^\W+|[\W\d]+$/g, "");
  const letters = (name: string): string => [...new Set(name)].sort().join("");
  return languageNames.find((known) =>
    known.length > 6
      ? word[0] === known[0] && isTypoOf(word, known)
      : word === known || (known.startsWith("res") && letters(word) === letters(known)),
  );
}

export function tagNotice({
  lang,
  line,
  column,
}: Fence): (Problem & { meant: Language }) | undefined {
  const name = languageOf(lang) ? undefined : meantLanguage(lang);
  const meant = name && languageOf(name);
  const message = `expected a known language such as "${name}", but found "${lang}", which is not checked`;
  return meant && meant !== "json" ? { line, column, message, meant } : undefined;
}
