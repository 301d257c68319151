import type { SourceFile } from "../../compiler/core/host.ts";
import { isReScript } from "../../compiler/core/layout.ts";
import type { Cache } from "../cache.ts";
import { rescriptSyntax } from "./rescript.ts";
import type { Syntax } from "./syntax.ts";

/** Gives undefined for a file that is too much for the parser. */
export type SyntaxReader = (file: SourceFile) => Promise<Syntax | undefined>;

async function parse(file: SourceFile): Promise<Syntax | undefined> {
  try {
    if (isReScript(file)) return await rescriptSyntax(file);
    return (await import("./typescript.ts")).typeScriptSyntax(file);
  } catch (error) {
    // The tree is deeper than the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function syntaxReader(cache: Cache<Syntax>): SyntaxReader {
  return async (file) => {
    const known = cache.get(file);
    if (known) return known;
    const syntax = await parse(file);
    if (syntax) cache.set(file, syntax);
    return syntax;
  };
}
