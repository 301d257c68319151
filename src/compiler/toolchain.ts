import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { CoreTool } from "./core/host.ts";

const require = createRequire(import.meta.url);

/** The folder of an installed package, found without going through its `exports`. */
export function packageDir(name: string): string {
  for (const modules of require.resolve.paths(name) ?? []) {
    const dir = path.join(modules, name);
    if (existsSync(path.join(dir, "package.json"))) return realpathSync(dir);
  }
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
