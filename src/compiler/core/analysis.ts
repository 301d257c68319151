import { compile, withFlags } from "./compile.ts";
import type { Project } from "./host.ts";
import type { Limits } from "./limits.ts";

/** Counted from 1 in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

export interface Description {
  type: string | null;
  doc: string | null;
}

/** The Language Server Protocol's numbers for the kinds that the tool uses. */
const kinds = {
  4: "label",
  5: "field",
  9: "module",
  12: "value",
  15: "snippet",
  22: "type",
} as const;

export interface Completion {
  label: string;
  kind: (typeof kinds)[keyof typeof kinds] | "constructor";
  detail: string;
  doc: string | null;
}

interface Markup {
  value: string;
}

interface RawCompletion {
  label: string;
  kind: keyof typeof kinds;
  detail: string;
  documentation: Markup | null;
}

/** Types as much of the file as it can, then asks about a position. Null when the tool gives up. */
async function ask<T>(
  command: "hover" | "completion",
  project: Project,
  fileName: string,
  { line, column }: Position,
  limits: Limits | undefined,
): Promise<T | null> {
  const tolerant = withFlags(project, ["-ignore-parse-errors", "-editor-mode"]);
  await compile(tolerant, { limits, typed: true });
  // The tool finds dependencies only above an absolute path.
  const source = project.absolute(`src/${fileName}`);
  const args = [command, source, `${line - 1}`, `${column - 1}`, source];
  if (command === "hover") args.push("false");
  const { code, stdout } = await project.run("rescript-editor-analysis", args, ".", limits);
  return code === 0 ? JSON.parse(stdout) : null;
}

const codeBlock = /^```\w*\n(.*?)\n```$/gms;

function firstParagraph(markdown: string): string | null {
  const prose = markdown.replace(codeBlock, "").replace(/^(?:---|#+ .*|Deprecated: )$/gm, "");
  const [paragraph = ""] = prose.trim().split("\n\n");
  return paragraph.replace(/\s+/g, " ").trim() || null;
}

/** A value's type comes first. A module's comes after its docstring and lists all that it holds. */
function typeIn(markdown: string): string | null {
  const [first] = markdown.matchAll(codeBlock);
  const module = /^```rescript\n(module [\w.]+): /m.exec(markdown)?.[1];
  return module ?? (first?.index === 0 ? first[1]?.trim() || null : null);
}

export async function describeAt(
  project: Project,
  fileName: string,
  position: Position,
  limits?: Limits,
): Promise<Description> {
  // The tool misses the first character of a line, and finds the second.
  const inside = { ...position, column: Math.max(position.column, 2) };
  const hover = await ask<{ contents: Markup }>("hover", project, fileName, inside, limits);
  const markdown = hover?.contents.value ?? "";
  return { type: typeIn(markdown), doc: firstParagraph(markdown) };
}

/** `position` is that of the character after the cursor. */
export async function completeAt(
  project: Project,
  fileName: string,
  position: Position,
  limits?: Limits,
): Promise<Completion[]> {
  const items = await ask<RawCompletion[]>("completion", project, fileName, position, limits);
  // After a dot the tool also offers pipes, which would have to replace the dot.
  const insertable = (items ?? []).filter(({ label }) => !label.startsWith("->"));
  return insertable.map(({ label, kind, detail, documentation }) => ({
    label,
    // Labels and constructors share a number.
    kind: kind === 4 && /^[A-Z#]/.test(label) ? "constructor" : (kinds[kind] ?? "value"),
    detail,
    doc: firstParagraph(documentation?.value ?? ""),
  }));
}
