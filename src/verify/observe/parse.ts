import { readFileSync } from "node:fs";
import { parse } from "acorn";
import AjvDraft04, { type ErrorObject, type ValidateFunction } from "ajv-draft-04";
import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Compilation } from "../../compiler/core/compile.ts";
import type { Diagnostic } from "../../compiler/core/diagnostics.ts";
import type { SourceFile } from "../../compiler/core/host.ts";
import { withScratch } from "../../compiler/scratch.ts";
import { configSchemaPath } from "../../compiler/toolchain.ts";
import type { Workspace } from "../../compiler/workspace.ts";
import type { Program } from "./program.ts";
import { compileTypeScript } from "./typescript.ts";

function errorAt(file: SourceFile, offset: number, heading: string, message: string): Diagnostic {
  const before = file.text.slice(0, Math.min(offset, file.text.length - 1)).split("\n");
  const [line, column] = [before.length, (before.at(-1)?.length ?? 0) + 1];
  const span = { line, column, endLine: line, endColumn: column };
  return { severity: "error", message, file: file.name, ...span, warning: null, heading };
}

function javaScriptErrors(file: SourceFile): Diagnostic[] {
  try {
    parse(file.text, { ecmaVersion: "latest", sourceType: "module" });
    return [];
  } catch (error) {
    const { pos, message } = error as SyntaxError & { pos: number };
    return [errorAt(file, pos, "SyntaxError", message.replace(/ \(\d+:\d+\)$/, ""))];
  }
}

let validate: ValidateFunction | undefined;

function schemaErrors(config: unknown): ErrorObject[] {
  validate ??= new AjvDraft04({ strict: false }).compile(
    JSON.parse(readFileSync(configSchemaPath, "utf8")),
  );
  return validate(config) ? [] : (validate.errors ?? []);
}

function configErrors(file: SourceFile): Diagnostic[] {
  const syntax: ParseError[] = [];
  const tree = parseTree(file.text, syntax, { disallowComments: true });
  if (!tree || syntax[0]) {
    const { offset = 0, error } = syntax[0] ?? {};
    return [errorAt(file, offset, "Invalid JSON", error ? printParseErrorCode(error) : "No value")];
  }
  // Of the branches that failed, the deepest is nearest to what the author meant.
  const [error] = schemaErrors(JSON.parse(file.text)).toSorted(
    (a, b) => b.instancePath.length - a.instancePath.length,
  );
  if (!error) return [];
  const { additionalProperty, allowedValues } = error.params;
  const keys = [...error.instancePath.split("/").slice(1), additionalProperty ?? []].flat();
  const path = keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  const message = additionalProperty
    ? `"${keys.join(".")}" is not a known field`
    : `"${keys.join(".") || file.name}" ${error.message} ${allowedValues?.join(", ") ?? ""}`;
  const offset = findNodeAtLocation(tree, path)?.offset ?? 0;
  return [errorAt(file, offset, "Does not fit the schema", message.trim())];
}

/** Checks JavaScript's syntax, and `rescript.json` against the schema that the compiler ships. */
export async function parseOnly({ files }: Program, workspace: Workspace): Promise<Compilation> {
  // The TypeScript compiler reports only syntax errors in a JavaScript file.
  if (files.some(({ name }) => name.endsWith(".jsx"))) {
    const { ok, diagnostics } = await withScratch(workspace, files, (scratch) =>
      compileTypeScript(scratch, []),
    );
    return { ok, diagnostics, outputs: [] };
  }
  const diagnostics = files.flatMap((file) =>
    file.name.endsWith(".json") ? configErrors(file) : javaScriptErrors(file),
  );
  return { ok: diagnostics.length === 0, diagnostics, outputs: [] };
}
