import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { CoreTool } from "./core/host.ts";

/** The folder of a package as a file would import it, found without going through its `exports`. */
export function findPackageDir(name: string, from: string): string | undefined {
  const dirs = createRequire(from).resolve.paths(name) ?? [];
  const found = dirs.find((modules) => existsSync(path.join(modules, name, "package.json")));
  return found && realpathSync(path.join(found, name));
}

/** The folder of one of the handbook's own dependencies. */
export function packageDir(name: string): string {
  const dir = findPackageDir(name, import.meta.url);
  if (dir) return dir;
  throw new Error(
    `Expected the package ${name} to be installed. npm may have failed to download it: install again.`,
  );
}

export function packageVersion(name: string): string {
  return JSON.parse(readFileSync(path.join(packageDir(name), "package.json"), "utf8")).version;
}

export type Tool = CoreTool | "rescript" | "rescript-tools";

const binDir = path.join(packageDir(`@rescript/${process.platform}-${process.arch}`), "bin");

/** The native binary itself: npm's wrapper script would triple the time it takes to start. */
export function toolPath(tool: Tool): string {
  return path.join(binDir, `${tool}.exe`);
}

export const compilerVersion: string = packageVersion("rescript");
export const runtimeDir: string = packageDir("@rescript/runtime");
export const configSchemaPath: string = path.join(
  packageDir("rescript"),
  "docs/docson/build-schema.json",
);
