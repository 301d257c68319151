import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { SourceFile } from "../compiler/core/host.ts";
import { packageVersion } from "../compiler/toolchain.ts";
import { hashFolders, type Workspace } from "../compiler/workspace.ts";

const folder = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const tools = ["typescript", "@types/node", "@types/react", "react-dom", "jsdom", "acorn", "ajv"];

/** Changes with the code that observes programs, so nobody has to remember to raise it. */
export function verifierVersion(workspace: Workspace): string {
  const code = hashFolders([folder("../compiler"), folder("./observe")], /\.[jt]s$/);
  return [code, workspace.id, process.version, ...tools.map(packageVersion)].join();
}

const importedName =
  /(?:@module\(\s*(?:\{\s*from:)?|\bfrom|\bimport\(?)\s*["']((?:@[\w.-]+\/)?\w[\w.-]*)/g;

/** The installed versions of the packages that some files import. */
export function importedVersions(files: SourceFile[], { modulesDir }: Workspace): string[] {
  const names = files.flatMap(({ text }) => [...text.matchAll(importedName)].map((m) => m[1]));
  return [...new Set(names)].flatMap((name = "") => {
    try {
      const manifest = readFileSync(path.join(modulesDir, name, "package.json"), "utf8");
      return [`${name}@${JSON.parse(manifest).version}`];
    } catch {
      return [];
    }
  });
}
