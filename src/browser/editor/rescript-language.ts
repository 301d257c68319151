import { StreamLanguage, type StringStream } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import * as keywords from "../../compiler/core/keywords.ts";
import * as lexeme from "../../compiler/core/lexemes.ts";

/** A bracket, or a stretch of text that has rules of its own. */
type Context = "(" | "[" | "{" | "${" | "/*" | '"' | "`" | "tag" | "children" | "closingTag";

interface State {
  /** What is open, innermost last, each with the indentation of the line that opened it. */
  open: { context: Context; indent: number }[];
  /** The last token on this line, and whether it ends an operand. */
  previous: string;
  afterOperand: boolean;
}

const at = (source: string): RegExp => new RegExp(`^(?:${source})`);
const escapeSequence = at(lexeme.escapeSequence);
const regexLiteral = at(lexeme.regexLiteral);
const valueName = `(?:${lexeme.lowerName}|${lexeme.escapedName})`;
const propName = at(`[a-z_][\\w'-]*|${lexeme.escapedName}`);

const simpleTokens = Object.entries({
  character: lexeme.character,
  typeName: `${lexeme.typeVariable}|${lexeme.anyWord(keywords.genericTypes)}(?=<\\S)`,
  meta: lexeme.attribute,
  number: lexeme.number,
  bool: lexeme.anyWord(keywords.booleans),
  labelName: `~${valueName}`,
  definitionKeyword: `let\\?|${lexeme.anyWord(keywords.declarationKeywords)}`,
  controlKeyword: lexeme.anyWord(keywords.controlKeywords),
  modifier: lexeme.anyWord(keywords.modifierKeywords),
  keyword: `${lexeme.anyWord(keywords.collectionKeywords)}(?=\\{)`,
  namespace: `${lexeme.upperName}(?=\\.(?!\\.))`,
  className: `${lexeme.upperName}|${lexeme.polymorphicVariant}`,
  call: `${valueName}(?=[(\`])`,
  variableName: valueName,
  operator: lexeme.operator,
  punctuation: "[,;:.]",
}).map(([style, source]) => ({ style, pattern: at(source) }));

const innermost = (state: State): Context | undefined => state.open.at(-1)?.context;

function enter(stream: StringStream, state: State, context: Context, style: string): string {
  state.open.push({ context, indent: stream.indentation() });
  return style;
}

function leave(state: State, style: string): string {
  state.open.pop();
  return style;
}

function inComment(stream: StringStream, state: State): string {
  if (stream.match("/*")) return enter(stream, state, "/*", "blockComment");
  if (stream.match("*/")) return leave(state, "blockComment");
  stream.match(/^.[^/*]*/s);
  return "blockComment";
}

function inString(stream: StringStream, state: State, quote: string): string {
  if (stream.eat(quote)) return leave(state, "string");
  if (stream.match(escapeSequence)) return "escape";
  if (quote === "`" && stream.match("${")) return enter(stream, state, "${", "punctuation");
  stream.match(/^.[^"`\\$]*/s);
  return "string";
}

function inTag(stream: StringStream, state: State): string | undefined {
  const tag = state.open.at(-1);
  if (/^<\/?$/.test(state.previous) && stream.match(/^[A-Za-z_][\w.'-]*/)) return "tagName";
  if (stream.match(tag?.context === "tag" ? "/>" : ">")) return leave(state, "angleBracket");
  if (tag && stream.eat(">")) {
    state.open.splice(-1, 1, { ...tag, context: "children" });
    return "angleBracket";
  }
  return !/^[=.]$/.test(state.previous) && stream.match(propName) ? "attributeName" : undefined;
}

function inCode(stream: StringStream, state: State): string | null {
  const context = innermost(state);
  if (stream.match(/^\/\/.*/)) return "lineComment";
  if (stream.match("/*")) return enter(stream, state, "/*", "blockComment");
  if (stream.match(/^["`]/)) return enter(stream, state, stream.current() as Context, "string");
  if (stream.match(/^[([{]/)) return enter(stream, state, stream.current() as Context, "bracket");
  if (stream.match(/^[)\]}]/)) {
    // An element that is still being typed ends with the brackets around it.
    while (/tag|children/i.test(innermost(state) ?? "")) state.open.pop();
    return leave(state, "bracket");
  }
  if (context === "children" && stream.match("</")) {
    state.open.pop();
    return enter(stream, state, "closingTag", "angleBracket");
  }
  if ((context === "children" || !state.afterOperand) && stream.match(/^<(?=[A-Za-z>])/)) {
    return enter(stream, state, "tag", "angleBracket");
  }
  const tagPart = (context === "tag" || context === "closingTag") && inTag(stream, state);
  if (tagPart) return tagPart;
  if (!state.afterOperand && stream.match(regexLiteral)) return "regexp";
  const style = simpleTokens.find(({ pattern }) => stream.match(pattern))?.style;
  if (style === "className" && /^(?:module|open|include)$/.test(state.previous)) return "namespace";
  if (style === undefined) stream.next();
  return style ?? null;
}

function token(stream: StringStream, state: State): string | null {
  const context = innermost(state);
  if (stream.sol()) Object.assign(state, { previous: "", afterOperand: false });
  if (context === "/*") return inComment(stream, state);
  const isText = context === '"' || context === "`";
  if (!isText && stream.eatSpace()) return null;
  const style = isText ? inString(stream, state, context) : inCode(stream, state);
  if (style !== "blockComment") {
    state.previous = stream.current();
    state.afterOperand =
      /[\w)\]}"'`]$|^\d|^\/.+\/$/.test(state.previous) && !style?.endsWith("Keyword");
  }
  return style;
}

export const rescriptLanguage: StreamLanguage<State> = StreamLanguage.define<State>({
  name: "rescript",
  startState: () => ({ open: [], previous: "", afterOperand: false }),
  copyState: (state) => ({ ...state, open: [...state.open] }),
  token,
  tokenTable: { call: tags.function(tags.variableName) },
  indent(state, textAfter, { unit }) {
    const inner = state.open.at(-1);
    if (inner && ["/*", '"', "`"].includes(inner.context)) return null;
    // The cases of a switch stand level with it, and so does whatever closes a bracket.
    if (inner && /^(?:[)\]}|]|<\/|\/?>)/.test(textAfter)) return inner.indent;
    if (inner) return inner.indent + unit;
    return /^=>?$/.test(state.previous) || textAfter.startsWith("|") ? unit : 0;
  },
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{", '"', "`"] },
    indentOnInput: /^\s*(?:[)\]}|]|<\/|\/>)$/,
  },
});
