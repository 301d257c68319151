import { codeOnly } from "./core/code-only.ts";
import { booleans } from "./core/keywords.ts";
import { escapedName, lowerName, upperName } from "./core/lexemes.ts";
import { fieldType, type TypedFile } from "./field-type.ts";
import { labelType, splitType } from "./type-text.ts";
import type { TypedSpan } from "./typed-spans.ts";

/** Counted from 1 in UTF-16 units. */
export interface Hover {
  line: number;
  column: number;
  length: number;
  type: string;
  /** What a value's name refers to, as a `Reference` has it. */
  path?: string;
}

interface Name extends Omit<Hover, "type"> {
  text: string;
  offset: number;
}

interface Facts extends TypedFile {
  /** The types found so far, by the offset at which their name ends. */
  typeEndingAt: Map<number, string>;
}

const namePattern = new RegExp(`${escapedName}|(?<![\\w'#@%])(?:${lowerName}|${upperName})`, "g");

function names(code: string): Name[] {
  let lineStart = 0;
  return code.split("\n").flatMap((text, row) => {
    const found = [...text.matchAll(namePattern)].map(({ 0: name, index }) => ({
      line: row + 1,
      column: index + 1,
      length: name.length,
      text: name.replace(/^\\"|"$/g, ""),
      offset: lineStart + index,
    }));
    lineStart += text.length + 1;
    return found;
  });
}

/** The type of the function whose parentheses are open at an offset. */
function calleeType(offset: number, { code, typeEndingAt }: Facts): string | undefined {
  for (let at = offset, depth = 0; at >= 0; at--) {
    if (code[at] === ")") depth++;
    else if (code[at] === "(" && depth-- === 0) return typeEndingAt.get(at);
  }
  return undefined;
}

function typeOf(name: Name, facts: Facts): string | undefined {
  const { text, offset } = name;
  const before = facts.code.slice(Math.max(0, offset - 20), offset);
  const after = facts.code.slice(offset + name.length, offset + name.length + 2);
  const isLabel = before.endsWith("~");
  const here = facts.spans.filter(
    ({ line, column, name: spanName }) =>
      line === name.line &&
      spanName === text &&
      (column === name.column || (isLabel && column === name.column - 1)),
  );
  const declared =
    here.find(({ kind }) => kind === "Value" || kind === "Constructor") ??
    here.find(({ owner }) => owner);
  if (declared) return declared.type;

  const use = here.find(({ kind }) => kind !== "Type");
  if (use) {
    // Where a record is built or matched, a field's span has the type of the whole record.
    if (/^[a-z_]/.test(text) && /^(?::|=(?![=>]))/.test(after))
      return fieldType(use.type, text, facts);
    const namesAType = use.kind === "Unknown" && splitType(use.type)?.name === text;
    return namesAType || booleans.includes(text) ? undefined : use.type;
  }

  // The compiler records nothing for these.
  if (isLabel) return labelType(calleeType(offset, facts) ?? "", text);
  if (before.endsWith(".")) return fieldType(facts.typeEndingAt.get(offset - 1) ?? "", text, facts);
  if (/\bfor +$/.test(before)) return "int";
  return /(?:^|\n) *exception +$/.test(before) && /^[A-Z]/.test(text) && after[0] !== "."
    ? "exn"
    : undefined;
}

/** The type of each value, label, field and constructor in a file, from the spans of its typed tree. */
export function hoversIn(text: string, spans: TypedSpan[]): Hover[] {
  if (spans.length === 0) return [];
  const facts: Facts = { code: codeOnly(text), spans, typeEndingAt: new Map() };
  return names(facts.code).flatMap((name) => {
    const type = typeOf(name, facts);
    if (type === undefined) return [];
    const { line, column, length, offset } = name;
    facts.typeEndingAt.set(offset + length, type);
    return { line, column, length, type };
  });
}
