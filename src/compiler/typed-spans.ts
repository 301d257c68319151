import { existsSync } from "node:fs";
import path from "node:path";
import { moduleName } from "./core/layout.ts";
import { toolOutput } from "./process.ts";
import type { Scratch } from "./scratch.ts";

/** A place at which the compiler recorded a type. Code that it generated has some too. */
export interface TypedSpan {
  line: number;
  column: number;
  name: string;
  type: string;
  /** `Unknown` is what another file or the compiler itself declares. */
  kind: "Value" | "Field" | "Constructor" | "Type" | "Unknown";
  /** For a field's declaration, the name of its record type. */
  owner?: string;
}

const entry =
  /^\((\d+),(\d+)--[-\d,]+\) Typed (\S+) (.*) (?:GlobalReference|NotFound|\((\w+) (\w+)(?:\((.*)\))?\))\s*$/s;

/** Every typed span of a compiled file, from one process. None when the file did not parse. */
export async function typedSpans(scratch: Scratch, fileName: string): Promise<TypedSpan[]> {
  const extension = fileName.endsWith(".resi") ? "cmti" : "cmt";
  const tree = path.join(scratch.buildDir, "src", `${moduleName(fileName)}.${extension}`);
  if (!existsSync(tree)) return [];
  const args = ["cmt", path.join(scratch.dir, "rescript.json"), tree];
  const dump = await toolOutput("rescript-editor-analysis", args, { cwd: scratch.dir });
  return dump.split(/^(?=\(-?\d+,-?\d+--)/m).flatMap((text) => {
    const [, line, column, name = "", type, role, kind = "Unknown", member] =
      entry.exec(text) ?? [];
    if (type === undefined) return [];
    return {
      line: Number(line),
      column: Number(column) + 1,
      name: member ?? name,
      type,
      kind: kind as TypedSpan["kind"],
      owner: kind === "Field" && role === "Definition" ? name : undefined,
    };
  });
}
