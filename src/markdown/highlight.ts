import { type BundledLanguage, bundledLanguages, createHighlighter } from "shiki";
import { openCache } from "../verify/cache.ts";
import { codeVersion } from "../verify/code-version.ts";
import { languageOf } from "../verify/fence-options.ts";
import { rescriptGrammar } from "./rescript-grammar.ts";
import { theme, tokenClass } from "./theme.ts";

export interface Token {
  text: string;
  className?: string;
}

const highlighter = await createHighlighter({ themes: [theme], langs: [rescriptGrammar] });
const cache = openCache<Token[][]>("highlights", codeVersion(import.meta.url));
const plain = ["", "text", "txt", "plaintext"];

export function canHighlight(lang: string): boolean {
  return plain.includes(lang) || !!languageOf(lang) || Object.hasOwn(bundledLanguages, lang);
}

async function tokenise(code: string, language: string): Promise<Token[][]> {
  const known = canHighlight(language) && !plain.includes(language);
  const lang = (known ? (languageOf(language) ?? language) : "text") as BundledLanguage;
  if (known && !highlighter.getLoadedLanguages().includes(lang)) {
    await highlighter.loadLanguage(lang);
  }
  // Shiki's default time limit would colour a line differently on a busy machine.
  const lines = highlighter.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
  return lines.map((line) => {
    const tokens: Token[] = [];
    for (const { content, color } of line) {
      const className = tokenClass(color);
      const last = tokens.at(-1);
      if (last && last.className === className) last.text += content;
      else tokens.push({ text: content, className });
    }
    return tokens;
  });
}

/** Each line's tokens, with neighbours of one class joined. An unknown language is plain text. */
export async function highlight(code: string, language: string): Promise<Token[][]> {
  const known = cache.get([code, language]);
  if (known) return known;
  const lines = await tokenise(code, language);
  cache.set([code, language], lines);
  return lines;
}
