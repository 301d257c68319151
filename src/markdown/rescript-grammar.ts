import type { LanguageRegistration } from "shiki";
import * as keywords from "../compiler/core/keywords.ts";
import * as lexeme from "../compiler/core/lexemes.ts";

type Rule = LanguageRegistration["patterns"][number];

const r = String.raw;
const { lowerName, upperName } = lexeme;
const valueName = `(?:${lowerName}|${lexeme.escapedName})`;
const word = (words: string[]): string => r`(?<![\w'])${lexeme.anyWord(words)}`;

const scope = (name: string): { name: string } => ({ name: `${name}.rescript` });
const token = (name: string, match: string): Rule => ({ ...scope(name), match });
const use = (...names: string[]): Rule[] => names.map((name) => ({ include: `#${name}` }));
const groups = (...names: string[]): Rule["captures"] =>
  Object.fromEntries(names.map((name, index) => [index + 1, scope(name)]));

function between(
  open: string,
  close: string,
  patterns: Rule[],
  name = "punctuation.section",
): Rule {
  return { begin: open, end: close, captures: { 0: scope(name) }, patterns };
}

/** After an operand, `/` divides and `<` compares. */
const noOperandBefore = r`(?<![\w)\]}"'\x60.]\s*)`;
const nextDeclaration = word([...keywords.declarationKeywords, "open", "include"]);
const closer = r`[,;)\]}]`;
const equals = "=(?!>)";
const parameters = r`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const functionStart = r`(?:async\s+)?(?:${lowerName}\s*=>|${parameters}\s*(?::[^=]+)?=>|\(\s*$)`;
const functionType = r`:(?:[^=]*=>|\s*\(\s*$)`;

/** A type ends with its line, unless the line ends in a way that asks for more. */
const continuedLine: Rule = {
  begin: r`(=>|=)\s*$|(?<=:)\s*$`,
  beginCaptures: groups("keyword.operator"),
  end: r`(?=\S)`,
};

function annotation(begin: string, end: string, name = "punctuation.separator"): Rule {
  const beginCaptures = { 0: scope(name) };
  return { begin, beginCaptures, end, patterns: [continuedLine, ...use("type")] };
}

const lexical: Record<string, Rule> = {
  comment: { patterns: [token("comment.line.double-slash", "//.*"), ...use("blockComment")] },
  blockComment: {
    ...scope("comment.block"),
    begin: r`/\*`,
    end: r`\*/`,
    patterns: use("blockComment"),
  },
  escape: token("constant.character.escape", lexeme.escapeSequence),
  string: { ...scope("string.quoted.double"), begin: '"', end: '"', patterns: use("escape") },
  template: {
    ...scope("string.template"),
    begin: "`",
    end: "`",
    patterns: [
      ...use("escape"),
      {
        ...between(r`\$\{`, r`\}`, use("expression"), "punctuation.definition.template-expression"),
        ...scope("meta.template.expression"),
        contentName: "meta.embedded.line.rescript",
      },
    ],
  },
  /** What reads the same in a type as in an expression. */
  atom: {
    patterns: [
      ...use("comment", "string", "template"),
      token("constant.character", lexeme.character),
      token("support.type.variable", lexeme.typeVariable),
      token("variable.other.enummember", lexeme.polymorphicVariant),
      token("meta.decorator", lexeme.attribute),
      token("constant.numeric", lexeme.number),
      token("constant.language", word(keywords.booleans)),
      token("variable.parameter", `~${valueName}`),
      token("entity.name.namespace", r`${upperName}(?=\.(?!\.))`),
      token("variable.other.enummember", upperName),
    ],
  },
  symbol: {
    patterns: [
      token("keyword.operator", lexeme.operator),
      token("punctuation.separator", "[,;:]"),
      token("punctuation.accessor", r`\.`),
    ],
  },
};

const types: Record<string, Rule> = {
  type: {
    patterns: [
      ...use("atom", "packedModule"),
      token("storage.type", word(["type"])),
      token("keyword.other", word(keywords.modifierKeywords)),
      token("variable.other.property", r`${valueName}(?=\??:(?![>=]))`),
      token("support.type", valueName),
      between(r`\(`, r`\)`, use("type")),
      between(r`\[`, r`\]`, use("type")),
      between(r`\{`, r`\}`, use("type")),
      between(r`(?<=[\w'"])<`, ">", use("type")),
      ...use("symbol"),
    ],
  },
  typeDeclaration: annotation(
    word(["type"]),
    r`(?=${closer}|${nextDeclaration})|^(?!\s*(?:$|[|=@]|/[/*]|(?:and|constraint)\b))`,
    "storage.type",
  ),
  annotation: annotation(":>|:(?!=)", `(?=${equals}|${closer})|$`),
};

const bindingName = r`(?:\s+(rec)\b)?(?:\s+(${valueName})(?=\s*(?:=\s*${functionStart}|${functionType})))?`;
const moduleParts: Rule[] = [
  token("entity.name.namespace", upperName),
  token("storage.type", word(["module", "type"])),
  {
    ...annotation(
      r`\b(with|and)\s+(type)\s+([\w.]+)[^=:]*(:?=)`,
      r`(?=${equals}|${closer}|\band\b)|$`,
    ),
    beginCaptures: groups("keyword.other", "storage.type", "support.type", "keyword.operator"),
  },
  token("keyword.other", word([...keywords.modifierKeywords, "unpack"])),
  token("keyword.control", word(["await"])),
  between(r`\(`, r`\)`, use("moduleExpression", "expression")),
  ...use("comment", "symbol"),
];

const declarations: Record<string, Rule> = {
  binding: {
    begin: r`(?<![\w'])(let\?|(?:let|external|and)(?![\w']))${bindingName}`,
    beginCaptures: groups("storage.type", "keyword.other", "entity.name.function"),
    end: `(?=${equals}|${closer})|$`,
    patterns: use("annotation", "expression"),
  },
  moduleExpression: { patterns: moduleParts },
  packedModule: {
    begin: r`\b(module)(\()`,
    beginCaptures: groups("storage.type", "punctuation.section"),
    end: r`(\))`,
    endCaptures: groups("punctuation.section"),
    patterns: use("moduleExpression", "expression"),
  },
  declaration: {
    patterns: [
      ...use("binding", "typeDeclaration", "packedModule"),
      annotation(word(["exception"]) + r`(?<=^\s*exception)`, `(?=${closer})|$`, "storage.type"),
      {
        begin: `(${word(["module"])})|(${word(["open", "include"])})`,
        beginCaptures: groups("storage.type", "keyword.control"),
        end: `(?=[{]|${closer})|$`,
        patterns: use("moduleExpression"),
      },
    ],
  },
};

const tagName = r`[A-Za-z_][\w.'-]*`;
const tagMark = "punctuation.definition.tag";

function element(guard: string): Rule {
  return {
    begin: `${guard}(<)(?:(${tagName})|(?=>))`,
    beginCaptures: groups(tagMark, "entity.name.tag"),
    end: r`(/>)|(</)\s*(${tagName})?\s*(>)`,
    endCaptures: groups(tagMark, tagMark, "entity.name.tag", tagMark),
    patterns: use("tag"),
  };
}

const jsx: Record<string, Rule> = {
  tag: {
    patterns: [
      between(">", "(?=</)", [element(""), ...use("expression")], tagMark),
      token(
        "entity.other.attribute-name",
        r`(?<=[\s?]|^)(?<!=\?)(?:[a-z_][\w'-]*|${lexeme.escapedName})`,
      ),
      ...use("expression"),
    ],
  },
};

const expression: Rule[] = [
  ...use("atom"),
  ...use("declaration"),
  token("storage.type", word(keywords.declarationKeywords)),
  token("keyword.control", r`(?<!\.)${word(keywords.controlKeywords)}`),
  token("keyword.other", r`(?<!\.)${word(keywords.modifierKeywords)}`),
  token("keyword.other", r`${word(keywords.collectionKeywords)}(?=\{)`),
  annotation(r`${word(keywords.genericTypes)}(?=<\S)`, "(?<=>)", "support.type"),
  token("entity.name.function", r`${valueName}(?=[(\x60])`),
  token("entity.name.function", r`(?=[a-z\\])(?<=->(?:[A-Z][\w']*\.)*)${valueName}(?![\w'.])`),
  token("variable.other", valueName),
  token("string.regexp", `(?=/)${noOperandBefore}${lexeme.regexLiteral}`),
  element(`(?=<)(?<!<)${noOperandBefore}`),
  // Only directly inside parentheses is `name: text` an annotation, and not a record's field.
  between(r`\(`, r`\)`, [
    annotation(r`(?<=[\w'"\]}]):(?![>=])`, `(?=${equals}|${closer})|$`),
    ...use("expression"),
  ]),
  between(r`\[`, r`\]`, use("expression")),
  between(r`\{`, r`\}`, use("expression")),
  annotation(r`(?<=\)):(?![>=])`, `(?==|${closer})|$`),
  annotation(":>", `(?=${equals}|${closer})|$`, "keyword.operator"),
  ...use("symbol"),
];

export const rescriptGrammar: LanguageRegistration = {
  name: "rescript",
  displayName: "ReScript",
  scopeName: "source.rescript",
  aliases: ["res", "resi"],
  patterns: use("expression"),
  repository: {
    ...lexical,
    ...types,
    ...declarations,
    ...jsx,
    expression: { patterns: expression },
  },
};
