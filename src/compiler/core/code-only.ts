import { character, escapedName, lowerName, upperName } from "./lexemes.ts";

// An unfinished literal runs to the end of its line, so that no input makes the search start over.
const regexStart = String.raw`(?=/[^/*>])(?:(?<=[(,=:[!&|?{;>] {0,8})|(?<=^ *|\n *)(?!/\.? ))`;
const regex = String.raw`${regexStart}/(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/\\\n[])*/?`;
const codePattern = (names: string, quoted: string): RegExp =>
  new RegExp([`(?<name>${names})`, "//.*", quoted, regex, "(?<mark>/\\*|[`{}])"].join("|"), "g");

const dialects = {
  rescript: {
    code: codePattern(
      `${escapedName}|${lowerName}|${upperName}`,
      String.raw`"(?:\\[^]|[^"\\])*"?|${character}`,
    ),
    comment: /(?<mark>\/\*|\*\/)|[^/*]+|./gs,
  },
  javascript: {
    code: codePattern(
      String.raw`[\w$]+`,
      String.raw`"(?:\\[^]|[^"\\\n])*"?|(?<!\w)'(?:\\[^]|[^'\\\n])*'?`,
    ),
    comment: /(?<mark>\*\/)|[^*]+|./gs,
  },
};
const inTemplate = /(?<mark>`|\$\{)|\\.|[^`\\$]+|./gs;

export interface Token {
  index: number;
  text: string;
  kind: "code" | "line comment" | "text";
}

/** The names, braces, comments and literal text of a source. What lies between them is code. */
export function* tokens(
  source: string,
  dialect: keyof typeof dialects = "rescript",
): Generator<Token> {
  const { code, comment } = dialects[dialect];
  const open: string[] = [];
  for (let end = 0; ; ) {
    const inner = open.at(-1);
    const pattern = inner === "/*" ? comment : inner === "`" ? inTemplate : code;
    pattern.lastIndex = end;
    const match = pattern.exec(source);
    if (!match) return;
    const { 0: text, index } = match;
    const { name, mark } = match.groups ?? {};
    if (mark === "*/" || mark === "}" || (mark === "`" && inner === "`")) open.pop();
    else if (mark) open.push(mark);
    const isCode = name !== undefined || /[{}]/.test(mark ?? "");
    const isLineComment = pattern === code && text.startsWith("//");
    yield { index, text, kind: isCode ? "code" : isLineComment ? "line comment" : "text" };
    end = index + text.length;
  }
}

/** The source with spaces in place of comments and literal text. What is in `${}` stays. */
export function codeOnly(source: string): string {
  let code = "";
  for (const { index, text, kind } of tokens(source)) {
    code += source.slice(code.length, index);
    code += kind === "code" ? text : text.replace(/[^\n]/g, " ");
  }
  return code + source.slice(code.length);
}
