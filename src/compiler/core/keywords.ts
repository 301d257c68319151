/** The words that begin a declaration. */
export const declarationKeywords: string[] = ["let", "type", "module", "external", "exception"];

export const controlKeywords: string[] = [
  "if",
  "else",
  "switch",
  "when",
  "try",
  "catch",
  "assert",
  "async",
  "await",
  "for",
  "in",
  "to",
  "downto",
  "while",
  "open",
  "include",
];

export const modifierKeywords: string[] = [
  "and",
  "rec",
  "nonrec",
  "mutable",
  "private",
  "as",
  "of",
  "with",
  "constraint",
];

/** Keywords only where the syntax expects them. Anywhere else they are ordinary names. */
export const contextualKeywords: string[] = ["async", "catch", "to", "downto", "nonrec", "with"];

export const booleans: string[] = ["true", "false"];

/** The words that make a literal of the braces after them. */
export const collectionKeywords: string[] = ["dict", "list"];

/** The built-in types that take arguments, as `array<int>` does. */
export const genericTypes: string[] = [
  "array",
  "dict",
  "list",
  "option",
  "result",
  "promise",
  "ref",
  "null",
  "nullable",
];
