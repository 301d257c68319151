import type { ThemeRegistration } from "shiki";

/** Token class to scopes. The style sheet colours each class for the light and the dark theme. */
const scopes = {
  plain: ["meta.template.expression", "meta.embedded", "string.unquoted.argument"],
  comment: ["comment", "punctuation.definition.comment"],
  string: ["string", "constant.character", "punctuation.definition.string", "markup.inserted"],
  literal: ["constant.numeric", "constant.language", "string.regexp", "constant.other.option"],
  keyword: [
    "keyword",
    "storage",
    "keyword.operator.new",
    "keyword.operator.expression",
    "punctuation.definition.template-expression",
    "markup.deleted",
  ],
  operator: ["keyword.operator", "storage.type.function.arrow", "punctuation"],
  module: ["entity.name.namespace", "entity.name.tag", "support.class"],
  variant: ["variable.other.enummember"],
  call: ["entity.name.function", "entity.name.command", "support.function"],
  type: ["support.type", "entity.name.type"],
  attribute: ["meta.decorator", "entity.other.attribute-name"],
};

export const theme: ThemeRegistration = {
  name: "handbook",
  fg: "var(--plain)",
  bg: "transparent",
  settings: Object.entries(scopes).map(([name, scope]) => ({
    scope,
    settings: { foreground: `var(--${name})` },
  })),
};

export function tokenClass(color = ""): string | undefined {
  const name = color.slice("var(--".length, -1);
  return name && name !== "plain" ? `t-${name}` : undefined;
}
