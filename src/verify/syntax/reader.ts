import type { SourceFile } from "../../compiler/core/host.ts";
import { isReScript } from "../../compiler/core/layout.ts";
import type { Cache } from "../cache.ts";
import { rescriptSyntax } from "./rescript.ts";
import type { Syntax } from "./syntax.ts";

/** Gives undefined for a file that is too much for the parser. */
export type SyntaxReader = (file: SourceFile) => Promise<Syntax | undefined>;

export function syntaxReader(cache: Cache<Syntax>): SyntaxReader {
  return async (file) => {
    const known = cache.get(file);
    if (known) return known;
    const syntax = isReScript(file)
      ? await rescriptSyntax(file)
      : (await import("./typescript.ts")).typeScriptSyntax(file);
    if (syntax) cache.set(file, syntax);
    return syntax;
  };
}
