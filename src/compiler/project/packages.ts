import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { type Config, listOf, readConfig } from "./config.ts";
import { ancestors, entriesOf } from "./folders.ts";

/** A ReScript package, at its real path. */
export interface Package {
  dir: string;
  config: Config;
  /** Where the build leaves the compiled interfaces, and a copy of each source. */
  builtDir: string;
}

function packageAt(folder: string): Package | undefined {
  const config = readConfig(folder);
  if (!config?.name) return undefined;
  const dir = realpathSync(folder);
  return { dir, config, builtDir: path.join(dir, "lib/ocaml") };
}

export function builtPackage(folder: string): Package | undefined {
  return existsSync(path.join(folder, "lib/ocaml")) ? packageAt(folder) : undefined;
}

/** As opposed to the project itself, or a member of its workspace. */
export const isInstalled = ({ dir }: Package): boolean =>
  dir.split(path.sep).includes("node_modules");

/** Where Node looks for packages from a folder, the nearest first. */
export const moduleFolders = (dir: string): string[] =>
  ancestors(dir).map((each) => path.join(each, "node_modules"));

/** The project's built dependencies. The build makes one copy of each, not always the nearest. */
export function dependenciesOf({ dir, config }: Package): Package[] {
  const names = [
    ...listOf(config.dependencies ?? config["bs-dependencies"]),
    ...listOf(config["dev-dependencies"] ?? config["bs-dev-dependencies"]),
  ];
  return names.flatMap(
    (name) =>
      moduleFolders(dir)
        .map((modules) => builtPackage(path.join(modules, String(name))))
        .find(Boolean) ?? [],
  );
}

/** A package, its dependencies, and theirs. */
export function withAllDependencies(project: Package): Package[] {
  const found = new Map([[project.dir, project]]);
  for (const each of found.values()) {
    for (const dependency of dependenciesOf(each)) found.set(dependency.dir, dependency);
  }
  return [...found.values()];
}

/** The project as part of which a package is built: a workspace's root, or else itself. */
export function buildRootOf(project: Package): Package {
  const builds = (root: Package): boolean =>
    withAllDependencies(root).some(({ dir }) => dir === project.dir);
  const above = ancestors(path.dirname(project.dir)).flatMap((dir) => packageAt(dir) ?? []);
  return above.findLast(builds) ?? project;
}

function packagesIn(modules: string): [name: string, dir: string][] {
  const scoped = (scope: string): string[] =>
    entriesOf(path.join(modules, scope)).map((name) => `${scope}/${name}`);
  return entriesOf(modules)
    .flatMap((name) => (name.startsWith("@") ? scoped(name) : name))
    .filter((name) => existsSync(path.join(modules, name, "package.json")))
    .map((name) => [name, realpathSync(path.join(modules, name))]);
}

/** Every package that Node would find from some folders. The first and nearest of a name wins. */
export function importablePackages(dirs: string[]): Record<string, string> {
  const folders = [...new Set(dirs.flatMap(moduleFolders))];
  return Object.fromEntries(folders.reverse().flatMap(packagesIn));
}
