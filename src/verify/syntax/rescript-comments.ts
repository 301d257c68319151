import type { Span } from "../../compiler/parse-tree.ts";
import type { Comment } from "./syntax.ts";

export interface Reading {
  comments: Comment[];
  /** The source with spaces for its comments, and quotes for the text of its literals. */
  code: string;
}

function blockCommentEnd(text: string, from: number): number {
  const edge = /\/\*|\*\//g;
  edge.lastIndex = from;
  for (let depth = 0, match = edge.exec(text); match; match = edge.exec(text)) {
    depth += match[0] === "/*" ? 1 : -1;
    if (depth === 0) return edge.lastIndex;
  }
  return text.length;
}

/** The end of a name in quotes, such as an object's key, for which the tree has no literal. */
function quotedEnd(text: string, from: number): number {
  let at = from + 1;
  while (at < text.length && text[at] !== text[from]) at += text[at] === "\\" ? 2 : 1;
  return Math.min(at + 1, text.length);
}

/**
 * The parser keeps no comments, but says where each string, template, character and regular
 * expression is. Between those, `//` and `/*` can only begin one.
 */
export function readComments(text: string, literals: Span[]): Reading {
  const literalEnds = new Map(literals.map(({ from, to }) => [from, to]));
  const comments: Comment[] = [];
  const opener = /\/[/*]?|["'`}]/g;
  let [code, codeEnd] = ["", 0];
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const { 0: token, index: from } = match;
    const before = text.slice(code.length, from);
    if (before.trim()) codeEnd = code.length + before.trimEnd().length;
    code += before;
    if (token === "//" || token === "/*") {
      const lineEnd = text.indexOf("\n", from);
      const to = token === "/*" ? blockCommentEnd(text, from) : lineEnd < 0 ? text.length : lineEnd;
      comments.push({ from, to, codeEnd });
      code += " ".repeat(to - from);
    } else {
      const isQuote = token === '"' || token === "`";
      codeEnd = literalEnds.get(from) ?? (isQuote ? quotedEnd(text, from) : from + 1);
      // A template's text may start with the brace that ends an interpolation.
      code += token.padEnd(codeEnd - from, '"');
    }
    opener.lastIndex = code.length;
  }
  return { comments, code: code + text.slice(code.length) };
}
