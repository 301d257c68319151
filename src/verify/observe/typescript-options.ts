import ts from "typescript";
import { stricterChecks } from "./stricter-checks.ts";

const stricter = new RegExp(`^// @(${stricterChecks.join("|")})$`, "gm");

export function compilerOptions(source: string): ts.CompilerOptions {
  return {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: ["node"],
    allowJs: true,
    skipLibCheck: true,
    rewriteRelativeImportExtensions: true,
    newLine: ts.NewLineKind.LineFeed,
    ...Object.fromEntries([...source.matchAll(stricter)].map(([, flag]) => [flag, true])),
  };
}
