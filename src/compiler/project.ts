import path from "node:path";
import { configFileIn, listOf } from "./project/config.ts";
import { requireCurrentBuild, requireSameCompiler } from "./project/current-build.ts";
import { fingerprint } from "./project/fingerprint.ts";
import { languageFlags } from "./project/flags.ts";
import { ancestors } from "./project/folders.ts";
import { ownPackage } from "./project/own-package.ts";
import {
  buildRootOf,
  builtPackage,
  dependenciesOf,
  importablePackages,
  isInstalled,
  type Package,
  withAllDependencies,
} from "./project/packages.ts";
import { ppxesOf, ppxFlags } from "./project/ppx.ts";
import { standardWorkspace, type Workspace } from "./workspace.ts";

/** The nearest folder at or above this one that has a `rescript.json` or a `bsconfig.json`. */
export function projectAround(dir: string): string | undefined {
  return ancestors(path.resolve(dir)).find(configFileIn);
}

/** A build writes every package in the formats of its root. */
function moduleFormat({ config }: Package): Workspace["module"] {
  const formats = listOf(config["package-specs"]).map((spec) =>
    typeof spec === "string" ? spec : spec.module,
  );
  return formats.every((format) => format === "commonjs") ? "commonjs" : "esmodule";
}

/** The project's own modules and its dependencies, as built. Undefined when it is not built. */
export async function projectWorkspace(dir: string): Promise<Workspace | undefined> {
  const project = builtPackage(dir);
  if (!project) return undefined;
  const everyPackage = withAllDependencies(project);
  requireSameCompiler(project);
  requireCurrentBuild(everyPackage);

  const standard = await standardWorkspace();
  const root = buildRootOf(project);
  const dependencies = dependenciesOf(project);
  const ppxes = ppxesOf(project);
  const own = ownPackage(project);
  // A member's bindings are inlined into the example, and pnpm keeps what they import beside it.
  const importers = [project, ...dependencies.filter((each) => !isInstalled(each))];
  const workspace = {
    includes: [project, ...dependencies].map(({ builtDir }) => builtDir),
    flags: [
      ...standard.flags,
      ...languageFlags(project, root),
      ...ppxes.flatMap((ppx) => ppxFlags(ppx, project)),
    ],
    packages: {
      ...standard.packages,
      ...importablePackages(importers.map((each) => each.dir)),
      ...own.packages,
    },
    exports: own.exports,
    modulesDir: standard.modulesDir,
    module: moduleFormat(root),
  };
  return { id: `${standard.id},${fingerprint(workspace, everyPackage, ppxes)}`, ...workspace };
}
