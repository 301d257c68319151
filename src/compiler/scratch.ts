import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Host, Project, SourceFile } from "./core/host.ts";
import { buildFolder, exampleConfig, projectFiles, projectFolders } from "./core/layout.ts";
import { runTool } from "./process.ts";
import { scratchParent } from "./scratch-parent.ts";
import { runtimeDir } from "./toolchain.ts";
import { standardWorkspace, type Workspace } from "./workspace.ts";

/** A project on disk, whose tools are native processes. */
export interface Scratch extends Project {
  dir: string;
  srcDir: string;
  buildDir: string;
  workspace: Workspace;
}

function scratchAt(dir: string, files: SourceFile[], workspace: Workspace): Scratch {
  const absolute = (relative: string): string => path.join(dir, relative);
  const { includes, flags, module } = workspace;
  const scratch: Scratch = {
    dir,
    srcDir: absolute("src"),
    buildDir: absolute(buildFolder),
    files,
    workspace,
    target: { packageName: exampleConfig.name, runtimeDir, includes, flags, module },
    absolute,
    read: (file) => (existsSync(absolute(file)) ? readFileSync(absolute(file)) : undefined),
    run: (tool, args, cwd, limits) => runTool(tool, args, { cwd: absolute(cwd), limits }),
    withoutPaths: (text) => withoutPaths(text, scratch),
  };
  return scratch;
}

/** Writes the files into a new project, and removes it whatever `use` does. */
export async function withScratch<T>(
  workspace: Workspace,
  files: SourceFile[],
  use: (scratch: Scratch) => Promise<T>,
): Promise<T> {
  const dir = mkdtempSync(path.join(scratchParent(workspace), "p"));
  try {
    for (const folder of projectFolders) mkdirSync(path.join(dir, folder), { recursive: true });
    for (const { name, text } of projectFiles(files)) writeFileSync(path.join(dir, name), text);
    return await use(scratchAt(dir, files, workspace));
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Projects with the standard library and React. */
export const nativeHost: Host = async (files, use) =>
  withScratch(await standardWorkspace(), files, use);

function withoutPaths(text: string, scratch: Scratch): string {
  return text
    .replaceAll(`${pathToFileURL(scratch.srcDir)}/`, "")
    .replaceAll(`${scratch.srcDir}${path.sep}`, "")
    .replaceAll(scratch.dir, "/project")
    .replaceAll(path.resolve(scratch.dir, "../.."), "/project")
    .replace(/(?:file:\/\/)?(?:[A-Z]:)?[\\/][^\n:"'`()]*[\\/](?=node_modules[\\/])/g, (prefix) =>
      isMachinePath(prefix, scratch.workspace) ? "" : prefix,
    );
}

function isMachinePath(prefix: string, { modulesDir, packages }: Workspace): boolean {
  const start = prefix.replace("file://", "");
  return [modulesDir, ...Object.values(packages)].some((dir) => dir.startsWith(start));
}
