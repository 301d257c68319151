import { MarkerError, type Section, splitSource } from "../compiler/core/split-source.ts";
import { AuthorError, type ExampleFile, type ExampleLine } from "./example.ts";
import type { Step } from "./observe/program.ts";

export const actions: Step["action"][] = [
  "click",
  "type",
  "submit",
  "wait",
  "shows",
  "hides",
  "markup",
];

export const cutMarker = /^\s*\/\/\s*---cut---\s*$/;
export const stepMarker = new RegExp(String.raw`^\s*//\s*@(${actions.join("|")}):(.*)`);
export const pinMarker = /^\s*\/\/\s*\^\?\s*$/;
export const claimMarker = /^\/\/\s*=> ?(.*)$/;

export const isMarker = (text: string): boolean =>
  [cutMarker, stepMarker, pinMarker].some((marker) => marker.test(text));

/** Every marker, and all that nearly is one, starts with a symbol. Most comments start with a word. */
export const mayHoldMarkers = (text: string): boolean => /\/[/*]\s*[^\w\s]/.test(text);

function sectionsOf(lines: ExampleLine[], firstName: string): Section[] {
  try {
    return [...splitSource(lines.map(({ text }) => text).join("\n"), firstName)];
  } catch (error) {
    if (!(error instanceof MarkerError)) throw error;
    throw new AuthorError(error.message, lines[error.line]?.at);
  }
}

/** Gives each `// @filename:` its own file. */
export function splitFiles(lines: ExampleLine[], firstName: string): ExampleFile[] {
  return sectionsOf(lines, firstName).map(({ name, from, to }) => ({
    name,
    lines: lines.slice(from, to),
  }));
}
