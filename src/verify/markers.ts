import { MarkerError, type Section, splitSource } from "../compiler/core/split-source.ts";
import {
  AuthorError,
  type Claim,
  type ExampleFile,
  type ExampleLine,
  type Position,
  textOf,
} from "./example.ts";
import { lexLines } from "./observe/lexing.ts";
import type { Step } from "./observe/program.ts";

const cutMarker = /^\s*\/\/\s*---cut---\s*$/;
const stepMarker = /^\s*\/\/\s*@(click|type|submit|wait|shows|hides|markup):(.*)/;
export const pinMarker = /^\s*\/\/\s*\^\?\s*$/;
const claimMarker = /^\/\/\s*=> ?(.*)$/;

export const isMarker = (text: string): boolean =>
  [cutMarker, stepMarker, pinMarker].some((marker) => marker.test(text));

function sectionsOf(lines: ExampleLine[], firstName: string): Section[] {
  try {
    return [...splitSource(lines.map(({ text }) => text).join("\n"), firstName)];
  } catch (error) {
    if (!(error instanceof MarkerError)) throw error;
    throw new AuthorError(error.message, lines[error.line]?.at);
  }
}

/** Gives each line its role, and each `// @filename:` its own file. */
export function splitFiles(lines: ExampleLine[], firstName: string): ExampleFile[] {
  const lexed = lexLines(firstName, textOf(lines));
  const comments = lines.map(({ text }, index) => (lexed[index]?.comment ? text : ""));
  const cut = comments.findLastIndex((text) => cutMarker.test(text));
  const withRoles = lines.map((line, index): ExampleLine => {
    const role = isMarker(comments[index] ?? "") ? "marker" : index < cut ? "folded" : line.role;
    return { ...line, role };
  });
  return sectionsOf(lines, firstName).map(({ name, from, to }) => ({
    name,
    lines: withRoles.slice(from, to),
  }));
}

/** A claim on a line of its own is about the nearest code above it. */
export function findClaims({ name, lines }: ExampleFile, fallback: Position): Claim[] {
  const claims: Claim[] = [];
  let codeLine = 0;
  lexLines(name, textOf(lines)).forEach(({ code, comment }, index) => {
    if (code.trim()) codeLine = index + 1;
    const text = comment && claimMarker.exec(comment.text)?.[1]?.trimEnd();
    const line = lines[index];
    if (!comment || text === undefined || !line || line.role === "inherited") return;
    const last = claims.at(-1);
    if (last?.line === codeLine) last.text += `\n${text}`;
    else {
      const at = line.at
        ? { ...line.at, column: line.at.column + comment.offset }
        : { ...fallback, origin: line.origin };
      claims.push({ file: name, line: codeLine, text, at });
    }
  });
  return claims;
}

export function findSteps(files: ExampleFile[]): { step: Step; at: Position }[] {
  return files
    .flatMap(({ lines }) => lines)
    .flatMap(({ text, role, at }) => {
      const [, action, value = ""] = (role === "marker" && stepMarker.exec(text)) || [];
      const argument = value.trim();
      if (!action || !at) return [];
      if (!argument || (action === "wait" && !/^\d+$/.test(argument))) {
        const expected = action === "wait" ? "milliseconds" : "a value";
        throw new AuthorError(
          `expected ${expected} after @${action}:, but found "${argument}"`,
          at,
        );
      }
      return [{ step: { action: action as Step["action"], argument }, at }];
    });
}
