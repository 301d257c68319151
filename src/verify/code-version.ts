import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "es-module-lexer";
import { findPackageDir } from "../compiler/toolchain.ts";
import { scriptPath } from "./script-path.ts";

/** How a module names a script that it starts as a process. Bundlers follow this form too. */
const startedScript = /new URL\(\s*"(\.\.?\/[^"]+\.ts)",\s*import\.meta\.url,?\s*\)/g;

function specifiersIn(source: string, file: string, withTypes: boolean): string[] {
  const [imports] = parse(source, file);
  const loaded = imports.filter(
    (each) => withTypes || !(each.type === "dynamic" ? each.probablyTypeOnly : each.typeOnly),
  );
  return [
    ...loaded.flatMap(({ specifier }) => specifier ?? []),
    ...[...source.matchAll(startedScript)].flatMap(([, specifier]) => specifier ?? []),
  ];
}

const packageName = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

export interface Code {
  /** The text of each module, by its path. */
  modules: Map<string, string>;
  /** The names of the packages that the modules import. */
  packages: Set<string>;
}

/** Some modules, and all the modules that they import or start, directly or not. */
export function codeOf(
  entries: string[],
  { withTypes = false }: { withTypes?: boolean } = {},
): Code {
  const code: Code = { modules: new Map(), packages: new Set() };
  const files = new Set(entries.map((entry) => path.resolve(entry)));
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    code.modules.set(file, source);
    for (const specifier of specifiersIn(source, file, withTypes)) {
      if (specifier.startsWith(".")) files.add(scriptPath(path.resolve(file, "..", specifier)));
      else if (!isBuiltin(specifier)) code.packages.add(packageName(specifier));
    }
  }
  return code;
}

/** `name@version` for each of some packages, and for all that they depend on. */
function versionsOf(packages: string[], from: string): string[] {
  const dirs = new Set(packages.map((name) => findPackageDir(name, from)));
  const versions: string[] = [];
  for (const dir of dirs) {
    if (dir === undefined) continue;
    const manifest = path.join(dir, "package.json");
    const { name, version, dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
    versions.push(`${name}@${version}`);
    for (const needed of Object.keys(dependencies)) dirs.add(findPackageDir(needed, manifest));
  }
  return versions;
}

/**
 * A hash that changes with Node, and with any code that a module can run. `otherPackages` are those
 * that it reads or starts without importing them.
 */
export function codeVersion(moduleUrl: string, otherPackages: string[] = []): string {
  const entry = fileURLToPath(moduleUrl);
  const { modules, packages } = codeOf([entry]);
  const versions = versionsOf([...packages, ...otherPackages], entry);
  const all = JSON.stringify([process.version, versions, ...modules.values()]);
  return createHash("sha256").update(all).digest("hex");
}
