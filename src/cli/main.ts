#!/usr/bin/env node
import { readFileSync } from "node:fs";
import module from "node:module";
import path from "node:path";
import { cacheDir } from "../compiler/cache-dir.ts";
import { UsageError } from "../compiler/usage-error.ts";
import { exitOnSignals } from "./exit-on-signals.ts";
import { help } from "./help.ts";

async function version(): Promise<string> {
  const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const { compilerVersion } = await import("../compiler/toolchain.ts");
  return `${manifest.version} (ReScript ${compilerVersion})`;
}

/** Each verb is loaded only when it is asked for, so that the other costs nothing. */
async function run(args: string[]): Promise<number> {
  const [verb, ...rest] = args;
  const asks = (...flags: string[]): boolean => args.some((arg) => flags.includes(arg));
  if (asks("--help", "-h", "--version", "-v") || verb === "help") {
    console.log(asks("--version", "-v") ? await version() : help);
    return 0;
  }
  exitOnSignals();
  if (verb === "check") {
    // Halves the time that a short run takes to start. Node 20 does not have it.
    module.enableCompileCache?.(path.join(cacheDir(), "node"));
    return (await import("./check.ts")).check(rest);
  }
  if (verb && verb !== "serve" && !verb.startsWith("-")) {
    throw new UsageError(`Expected "serve" or "check", but found "${verb}".`);
  }
  return (await import("./serve.ts")).serve(verb === "serve" ? rest : args);
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (!(error instanceof UsageError) && !code.startsWith("ERR_PARSE_ARGS")) throw error;
  console.error(`${message}\nSee "rescript-handbook --help".`);
  process.exitCode = 2;
}
