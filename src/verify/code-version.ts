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

/** What a module may load: types do not count, and dynamic imports do. */
function specifiersIn(source: string, file: string): string[] {
  const [imports] = parse(source, file);
  const loaded = imports.filter((each) =>
    each.type === "dynamic" ? !each.probablyTypeOnly : !each.typeOnly,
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
  /** As `name@version`, with all that they depend on. */
  packages: string[];
}

/** A module, all the modules that it imports or starts, and the packages that those import. */
export function codeOf(moduleUrl: string, otherPackages: string[] = []): Code {
  const entry = fileURLToPath(moduleUrl);
  const modules = new Map<string, string>();
  const packageDirs = new Set(otherPackages.map((name) => findPackageDir(name, entry)));
  const files = new Set([entry]);
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    modules.set(file, source);
    for (const specifier of specifiersIn(source, file)) {
      if (specifier.startsWith(".")) files.add(scriptPath(path.resolve(file, "..", specifier)));
      else if (!isBuiltin(specifier)) packageDirs.add(findPackageDir(packageName(specifier), file));
    }
  }
  const packages: string[] = [];
  for (const dir of packageDirs) {
    if (dir === undefined) continue;
    const manifest = path.join(dir, "package.json");
    const { name, version, dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
    packages.push(`${name}@${version}`);
    for (const needed of Object.keys(dependencies))
      packageDirs.add(findPackageDir(needed, manifest));
  }
  return { modules, packages };
}

/** A hash that changes with Node, and with any of the code that `codeOf` finds. */
export function codeVersion(moduleUrl: string, otherPackages?: string[]): string {
  const { modules, packages } = codeOf(moduleUrl, otherPackages);
  const all = JSON.stringify([process.version, packages, ...modules.values()]);
  return createHash("sha256").update(all).digest("hex");
}
