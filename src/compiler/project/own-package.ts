// An example is compiled outside its project, so it imports the project's modules by package name.
import path from "node:path";
import type { Exports, Workspace } from "../workspace.ts";
import { readJson } from "./config.ts";
import { entriesOf } from "./folders.ts";
import type { Package } from "./packages.ts";
import { sourcesOf } from "./sources.ts";

/** Beside the sources, or in the folder of a module format. */
const outputRoots = [".", "lib/es6", "lib/es6_global", "lib/js"];

/** The JavaScript of each module, as a path from the package's folder such as `./src/Cart.js`. */
function compiledFiles(project: Package): string[] {
  const modules = sourcesOf(project).map(({ file }) => path.relative(project.dir, file));
  const names = new Set(modules.map((file) => path.parse(file).name));
  const folders = [...new Set(modules.map((file) => path.dirname(file)))];
  return outputRoots
    .flatMap((root) => folders.map((folder) => path.join(root, folder)))
    .flatMap((folder) =>
      entriesOf(path.join(project.dir, folder))
        .filter((name) => /\.[cm]?jsx?$/.test(name) && names.has(name.split(".")[0] ?? ""))
        .map((name) => `./${path.join(folder, name).replaceAll(path.sep, "/")}`),
    );
}

/** `exports` may also be the short form, which gives the main entry alone. */
function bySubpath(exports: Exports): Record<string, Exports> {
  const isMap = exports && typeof exports === "object" && !Array.isArray(exports);
  return isMap && Object.keys(exports).every((key) => key.startsWith("."))
    ? exports
    : { ".": exports };
}

/** The project as its users import it, and its compiled modules even where `exports` hides them. */
export function ownPackage(project: Package): Required<Pick<Workspace, "packages" | "exports">> {
  const manifest = readJson<{ name?: string; exports?: Exports }>(project.dir, "package.json");
  const names = [project.config.name, manifest?.name].filter((name) => name !== undefined);
  const underEachName = <T>(value: T): Record<string, T> =>
    Object.fromEntries(names.map((name) => [name, value]));
  const packages = underEachName(project.dir);
  if (!manifest?.exports) return { packages, exports: {} };
  const compiled = Object.fromEntries(compiledFiles(project).map((file) => [file, file]));
  return { packages, exports: underEachName({ ...bySubpath(manifest.exports), ...compiled }) };
}
