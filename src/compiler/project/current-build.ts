import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseDiagnostics } from "../core/diagnostics.ts";
import { compilerVersion } from "../toolchain.ts";
import { UsageError } from "../usage-error.ts";
import { readJson } from "./config.ts";
import { entriesOf } from "./folders.ts";
import { isInstalled, type Package } from "./packages.ts";
import { sourcesOf } from "./sources.ts";

export function requireSameCompiler({ dir }: Package): void {
  const version = readJson<{ version: string }>(dir, "lib/bs/compiler-info.json")?.version;
  if (version?.split(".")[0] === compilerVersion.split(".")[0]) return;
  const builder = version ? `ReScript ${version}` : "an earlier ReScript, or its build failed";
  throw new UsageError(`${dir} was built by ${builder}. Examples compile with ${compilerVersion}.`);
}

/** Read from the syntax trees, as the copy of a source stays when the source is deleted. */
const builtSourceNames = ({ builtDir }: Package): string[] =>
  entriesOf(builtDir)
    .filter((name) => /\.i?ast$/.test(name))
    .map((name) => name.replace(/\.ast$/, ".res").replace(/\.iast$/, ".resi"));

function sourceChange(project: Package): string | undefined {
  const built = new Set(builtSourceNames(project));
  const sources = sourcesOf(project);
  const changed = sources.find(({ file, isDev }) => {
    const name = path.basename(file);
    if (!built.has(name)) return !isDev;
    const copy = path.join(project.builtDir, name);
    return !existsSync(copy) || !readFileSync(copy).equals(readFileSync(file));
  });
  if (changed) return `${changed.file} has changed since the last build`;
  // A package may be published with what its author had built, and without those sources.
  if (isInstalled(project)) return undefined;
  for (const { file } of sources) built.delete(path.basename(file));
  const [removed] = built;
  return removed && `${removed} has been removed from ${project.dir} since the last build`;
}

/** A module that no longer fits a changed one keeps its source, and its old output. */
function failure({ dir }: Package): string | undefined {
  const log = path.join(dir, "lib/bs/.compiler.log");
  const diagnostics = existsSync(log) ? parseDiagnostics(readFileSync(log, "utf8")) : [];
  const error = diagnostics.find(({ severity }) => severity === "error");
  return error && `The last build failed at ${error.file}:${error.line}`;
}

/** A pass against an old build would say nothing about today's sources. */
export function requireCurrentBuild(packages: Package[]): void {
  const reason = packages.map(failure).find(Boolean) ?? packages.map(sourceChange).find(Boolean);
  if (reason) throw new UsageError(`${reason}. Run "rescript build" first.`);
}
