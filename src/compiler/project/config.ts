import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { UsageError } from "../usage-error.ts";

export type OneOrMore<T> = T | T[];
export type SourceSpec =
  string | { dir: string; subdirs?: boolean | OneOrMore<SourceSpec>; type?: "dev" };

/** The part of a `rescript.json` that decides what code in its project can see. */
export interface Config {
  name?: string;
  sources?: OneOrMore<SourceSpec>;
  "package-specs"?: OneOrMore<string | { module: string }>;
  dependencies?: string[];
  "bs-dependencies"?: string[];
  "dev-dependencies"?: string[];
  "bs-dev-dependencies"?: string[];
  "compiler-flags"?: OneOrMore<string>[];
  "bsc-flags"?: OneOrMore<string>[];
  "ppx-flags"?: OneOrMore<string>[];
  "experimental-features"?: Record<string, boolean>;
  jsx?: { module?: string };
}

/** Undefined when there is no such file. */
export function readJson<T>(...parts: string[]): T | undefined {
  const file = path.join(...parts);
  if (!existsSync(file)) return undefined;
  const text = new TextDecoder().decode(readFileSync(file));
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const line = text.slice(0, errors[0].offset).split("\n").length;
  const found = printParseErrorCode(errors[0].error);
  throw new UsageError(`${file}:${line}: expected JSON, but the parser says ${found}.`);
}

/** ReScript 12 still reads the older name, where the newer is absent. */
export function configFileIn(dir: string): string | undefined {
  return ["rescript.json", "bsconfig.json"].map((name) => path.join(dir, name)).find(existsSync);
}

export function readConfig(dir: string): Config | undefined {
  const file = configFileIn(dir);
  return file === undefined ? undefined : readJson<Config>(file);
}

/** A field that is absent, or holds one value or a list, as a list. */
export const listOf = <T>(value: OneOrMore<T> | undefined): T[] =>
  Array.isArray(value) ? value : value ? [value] : [];
