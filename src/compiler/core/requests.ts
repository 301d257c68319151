import { flagProblem } from "./config-flags.ts";
import { byteLength } from "./limits.ts";
import type {
  CompileRequest,
  Operation,
  PositionRequest,
  RequestFor,
  SourceRequest,
} from "./protocol.ts";
import { RequestError } from "./request-error.ts";

type Fields = Record<string, unknown>;

const maxFlagBytes = 1000;
const expected = (what: string): RequestError => new RequestError("malformed", `Expected ${what}.`);

function text(fields: Fields, name: string, maxBytes: number): string {
  const value = fields[name];
  if (typeof value !== "string") throw expected(`"${name}" to be a string`);
  if (byteLength(value) <= maxBytes) return value;
  const reason = `"${name}" is larger than the limit of ${maxBytes / 1000} kB.`;
  throw new RequestError("too large", reason);
}

function ordinal(fields: Fields, name: string, max: number): number {
  const value = fields[name];
  if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= max)
    return value;
  throw expected(`"${name}" to be a whole number from 1 to ${max}`);
}

function flagList({ flags = [] }: Fields): string[] {
  if (!Array.isArray(flags) || !flags.every((flag) => typeof flag === "string")) {
    throw expected('"flags" to be an array of strings');
  }
  text({ flags: flags.join(" ") }, "flags", maxFlagBytes);
  const problem = flagProblem(flags, '"flags"');
  if (problem) throw new RequestError("refused", problem);
  return flags;
}

function sourceRequest(fields: Fields, maxBytes: number): SourceRequest {
  return { source: text(fields, "source", maxBytes), flags: flagList(fields) };
}

function compileRequest(fields: Fields, maxBytes: number): CompileRequest {
  const request = sourceRequest(fields, maxBytes);
  return fields.checks === undefined
    ? request
    : { ...request, checks: text(fields, "checks", maxBytes) };
}

function positionRequest(fields: Fields, maxBytes: number): PositionRequest {
  const request = sourceRequest(fields, maxBytes);
  const lines = request.source.split("\n");
  const line = ordinal(fields, "line", lines.length);
  const column = ordinal(fields, "column", (lines[line - 1]?.length ?? 0) + 1);
  return { ...request, line, column };
}

const readers: { [Name in Operation]: (fields: Fields, maxBytes: number) => RequestFor<Name> } = {
  compile: compileRequest,
  format: sourceRequest,
  hover: positionRequest,
  complete: positionRequest,
};

export const operationNames = Object.keys(readers) as Operation[];

/** Checks what a caller sent, and throws a `RequestError` for what is wrong with it. */
export function readRequest<Name extends Operation>(
  operation: Name,
  body: unknown,
  maxSourceBytes: number,
): RequestFor<Name> {
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw expected('a JSON object such as {"source": "let total = 1"}');
  }
  return readers[operation](body as Fields, maxSourceBytes);
}
