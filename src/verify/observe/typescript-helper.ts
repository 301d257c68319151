import path from "node:path";
import ts from "typescript";
import type { Compilation } from "../../compiler/core/compile.ts";
import type { Diagnostic } from "../../compiler/core/diagnostics.ts";
import type { SourceFile } from "../../compiler/core/host.ts";
import { answerJobs } from "./helper-process.ts";
import { compilerOptions } from "./typescript-options.ts";

export interface TypeScriptJob {
  dir: string;
  files: SourceFile[];
}

export interface TypeScriptAnswer extends Compilation {
  /** The files from elsewhere that it read, less TypeScript's own. Null when one was missing. */
  used: string[] | null;
}

/** "Cannot find module", and "Could not find a declaration file". */
const missingModule = [2307, 7016];

const libraries = new Map<string, ts.SourceFile | undefined>();

function hostFor(dir: string, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    getCurrentDirectory: () => dir,
    getSourceFile(name, version) {
      if (!name.includes("/node_modules/")) return host.getSourceFile(name, version);
      if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
      return libraries.get(name);
    },
  };
}

function toDiagnostic(found: ts.Diagnostic): Diagnostic {
  const { file, start = 0, length = 1, code, messageText } = found;
  const at = (offset: number): ts.LineAndCharacter =>
    file?.getLineAndCharacterOfPosition(offset) ?? { line: 0, character: 0 };
  const [from, to] = [at(start), at(start + Math.max(length - 1, 0))];
  return {
    severity: "error",
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    file: path.basename(file?.fileName ?? ""),
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
    warning: null,
    heading: `error TS${code}`,
  };
}

function check({ dir, files }: TypeScriptJob): TypeScriptAnswer {
  const source = files.map(({ text }) => text).join("\n");
  const options = { ...compilerOptions(source), outDir: "out", rootDir: dir, removeComments: true };
  const paths = files.map(({ name }) => path.join(dir, name));
  const program = ts.createProgram(paths, options, hostFor(dir, options));
  const own = paths.flatMap((file) => program.getSourceFile(file) ?? []);
  const syntax = own.flatMap((file) => program.getSyntacticDiagnostics(file));
  const found = syntax.length
    ? syntax
    : own.flatMap((file) => program.getSemanticDiagnostics(file));
  const outputs: SourceFile[] = [];
  for (const file of found.length ? [] : own) {
    program.emit(file, (name, text) => outputs.push({ name: path.basename(name), text }));
  }
  const used = found.some(({ code }) => missingModule.includes(code))
    ? null
    : program
        .getSourceFiles()
        .filter((file) => !own.includes(file) && !program.isSourceFileDefaultLibrary(file))
        .map(({ fileName }) => fileName)
        // The program's own JavaScript, which genType's files import.
        .filter((file) => path.relative(dir, path.dirname(file)) !== "");
  return { ok: found.length === 0, diagnostics: found.map(toDiagnostic), outputs, used };
}

answerJobs(check);
