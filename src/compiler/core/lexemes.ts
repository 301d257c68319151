import { contextualKeywords } from "./keywords.ts";

// Sources of regular expressions that mean the same to JavaScript and to Oniguruma.
const r = String.raw;

export const lowerName: string = r`[a-z_][\w']*`;
export const upperName: string = r`[A-Z][\w']*`;
export const escapedName: string = r`\\"[^"\n]*"`;
export const escapeSequence: string = r`\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|o[0-7]{3}|\d{3}|.)`;
export const character: string = r`'(?:${escapeSequence}|[^'\\\n]|[^\x00-\x7f]{2})'`;
export const typeVariable: string = r`'[A-Za-z_]\w*`;
export const polymorphicVariant: string = r`#(?:[A-Za-z_][\w']*|\d+|\\?"(?:\\.|[^"\\\n])*")`;
export const attribute: string = r`(?:@@?|%%?)(?:[A-Za-z_]\w*(?:\.\w+)*|${escapedName})`;
export const number: string = [
  r`0[xX][\da-fA-F_]+(?:\.[\da-fA-F_]*)?(?:[pP][+-]?\d+)?n?`,
  r`0[oO][0-7_]+n?`,
  r`0[bB][01_]+n?`,
  r`\d[\d_]*(?:n|(?:\.[\d_]*)?(?:[eE][+-]?\d[\d_]*)?)`,
].join("|");

/** Whether this is a literal or a division depends on what stands before it. */
export const regexLiteral: string = r`/(?![/*>])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n\[])+/[a-z]*`;

export const operator: string = r`\.\.\.?|=>|->|:[>=]|[=!]==?|<<|>>>?|[<>]=?|\+\+|\*\*|[-+*/]\.?|&&&?|\|{1,3}|\^\^\^|~~~|[=!?%^&]`;

/** Matches any of the words. A contextual keyword needs a space and more syntax after it. */
export function anyWord(words: string[]): string {
  const asKeyword = (word: string): string =>
    contextualKeywords.includes(word) ? r`${word}(?=\s+(?:[\w({~"]|-\w))` : word;
  return r`(?:${words.map(asKeyword).join("|")})(?![\w'])`;
}
