import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { cacheDir } from "./cache-dir.ts";
import { exampleConfig, jsxFlags } from "./core/layout.ts";
import { toolOutput } from "./process.ts";
import { ensureSealed } from "./sealed-folder.ts";
import { compilerVersion, packageDir, packageVersion, runtimeDir } from "./toolchain.ts";

/** The `exports` of a `package.json`, or a part of them. */
export type Exports = string | null | Exports[] | { [key: string]: Exports };

/** What a program is compiled against, and where its imports are found when it runs. */
export interface Workspace {
  /** Changes whenever anything that a program can see changes. */
  id: string;
  /** Folders of compiled interfaces. */
  includes: string[];
  /** Flags for both of the compiler's phases. */
  flags: string[];
  /** Package name to folder. These win over the packages in `modulesDir`. */
  packages: Record<string, string>;
  /** By the name of one of `packages`, what it exports in place of what it declares. */
  exports?: Record<string, Exports>;
  modulesDir: string;
  /** A project that is built as CommonJS alone can be imported only by CommonJS. */
  module: "esmodule" | "commonjs";
}

const modulesDir = path.resolve(runtimeDir, "../..");

/** For folders only: a junction needs no special rights on Windows, but cannot lead to a file. */
export function link(target: string, at: string): void {
  mkdirSync(path.dirname(at), { recursive: true });
  symlinkSync(target, at, "junction");
}

/** A hash of the names and contents of the files in some folders. */
export function hashFolders(dirs: string[], keep: RegExp): string {
  const hash = createHash("sha256");
  for (const dir of dirs) {
    const names = readdirSync(dir, { recursive: true, encoding: "utf8" });
    for (const name of names.filter((name) => keep.test(name)).sort()) {
      // A folder, or an editor's lock, which is a link to nothing, may have the name of a file.
      if (!statSync(path.join(dir, name), { throwIfNoEntry: false })?.isFile()) continue;
      hash.update(`${name}\0`).update(readFileSync(path.join(dir, name)));
    }
  }
  return hash.digest("hex");
}

const reactIn = (dir: string): string => path.join(dir, "node_modules/@rescript/react");
const sealOf = (dir: string): string => hashFolders([reactIn(dir)], /\.(cmi|cmj|mjs)$/);

/** `@rescript/react` ships as source. A copy is built, so that `node_modules` stays as installed. */
async function buildReact(draft: string): Promise<void> {
  for (const entry of ["package.json", "rescript.json", "src"]) {
    const from = path.join(packageDir("@rescript/react"), entry);
    cpSync(from, path.join(reactIn(draft), entry), { recursive: true });
  }
  for (const name of ["@rescript/runtime", "react", "react-dom"]) {
    link(packageDir(name), path.join(draft, "node_modules", name));
  }
  mkdirSync(path.join(draft, "src"));
  writeFileSync(path.join(draft, "rescript.json"), JSON.stringify(exampleConfig));
  await toolOutput("rescript", ["build"], { cwd: draft });
}

const standardId = ["@rescript/react", "react"].map(packageVersion).concat(compilerVersion).join();
let checkedDir: string | undefined;

/** A built project that depends on `@rescript/react`. It is built again if the cache is cleared. */
export async function standardProjectDir(): Promise<string> {
  if (checkedDir && existsSync(path.join(checkedDir, "seal"))) return checkedDir;
  const key = createHash("sha256").update(`${standardId}${modulesDir}`).digest("hex");
  const dir = path.join(cacheDir(), `workspace-${key.slice(0, 12)}`);
  await ensureSealed(dir, sealOf, buildReact);
  checkedDir = dir;
  return dir;
}

/** Named one by one, as an install may have put each in a different folder. */
const ownPackages = ["@rescript/runtime", "react", "react-dom"]
  .concat("@types/node", "@types/react", "@types/react-dom")
  .map((name) => [name, packageDir(name)]);

/** The standard library and React. */
export async function standardWorkspace(): Promise<Workspace> {
  const react = reactIn(await standardProjectDir());
  return {
    id: standardId,
    includes: [path.join(react, "lib/ocaml")],
    flags: jsxFlags,
    packages: { ...Object.fromEntries(ownPackages), "@rescript/react": react },
    modulesDir,
    module: "esmodule",
  };
}
