import type { Completion, Description, Position } from "./analysis.ts";
import type { Diagnostic } from "./diagnostics.ts";
import type { SourceFile } from "./host.ts";

export type { Completion, Position };
export type SourceDiagnostic = Omit<Diagnostic, "file">;

export interface SourceRequest {
  source: string;
  /** For every file, from those that `@@config` may set. */
  flags?: string[];
}

export interface CompileRequest extends SourceRequest {
  /** Compiled as `Checks.res` once the source has compiled as `Main.res`. */
  checks?: string;
}

/** For completion, the column is that of the character after the cursor. */
export type PositionRequest = SourceRequest & Position;

export interface CompiledFile {
  ok: boolean;
  /** Null when the file did not compile. */
  js: string | null;
  diagnostics: SourceDiagnostic[];
  /** Each script of a source that has `// @filename:` lines. `js` is then the last module's. */
  files?: SourceFile[];
}

export interface CompileReply extends CompiledFile {
  checks?: CompiledFile;
}

export type FormatReply =
  { ok: true; source: string } | { ok: false; diagnostics: SourceDiagnostic[] };

export type HoverReply = Description;

export interface CompleteReply {
  items: Completion[];
}

interface Operations {
  compile: { request: CompileRequest; reply: CompileReply };
  format: { request: SourceRequest; reply: FormatReply };
  hover: { request: PositionRequest; reply: HoverReply };
  complete: { request: PositionRequest; reply: CompleteReply };
}

export type Operation = keyof Operations;
export type RequestFor<Name extends Operation> = Operations[Name]["request"];
export type ReplyTo<Name extends Operation> = Operations[Name]["reply"];
