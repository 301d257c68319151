import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { compile } from "../../compiler/core/compile.ts";
import type { CoreTool } from "../../compiler/core/host.ts";
import { buildFolder, moduleName } from "../../compiler/core/layout.ts";
import { runtimeDir as installedRuntime, packageDir } from "../../compiler/toolchain.ts";
import { type Kit, reactDir, runtimeDir, WasmTools } from "../../compiler/wasm/host.ts";
import { translate } from "../../translator/translate.ts";
import { unreachable } from "./unreachable.ts";

/** `scripts/prepare.ts` installs it on every machine. */
export const translatedPackage = "@rescript/linux-arm64";

type Contents = Kit["files"];

const nothing = new Uint8Array();

function translated(tool: CoreTool): Kit["wasm"] {
  const file = path.join(packageDir(translatedPackage), "bin", `${tool}.exe`);
  try {
    return translate(readFileSync(file), unreachable[tool]);
  } catch (cause) {
    throw new Error(`${translatedPackage}/bin/${tool}.exe: ${(cause as Error).message}`);
  }
}

const only = (files: Contents, pattern: RegExp): Contents =>
  Object.fromEntries(Object.entries(files).filter(([name]) => pattern.test(name)));

function standardLibrary(): Contents {
  const dir = path.join(installedRuntime, "lib/ocaml");
  return Object.fromEntries(
    readdirSync(dir)
      .sort()
      .map((name) => [`${runtimeDir}/lib/ocaml/${name}`, readFileSync(path.join(dir, name))]),
  );
}

/** Compiled here and not copied from the native build, whose files name this machine's folders. */
async function reactBindings(compiler: Kit): Promise<Contents> {
  const dir = packageDir("@rescript/react");
  const sources = readdirSync(path.join(dir, "src"))
    .filter((name) => /\.resi?$/.test(name))
    .sort()
    .map((name) => ({ name, text: readFileSync(path.join(dir, "src", name), "utf8") }));
  const tools = new WasmTools();
  await tools.install("bsc", compiler);
  const project = tools.project(sources, reactDir, "@rescript/react");
  const { ok, diagnostics } = await compile(project, { typed: true });
  if (!ok) throw new Error(`@rescript/react did not compile: ${JSON.stringify(diagnostics)}`);

  const files: Contents = {};
  for (const name of ["package.json", "rescript.json"]) {
    files[`${reactDir}/${name}`] = readFileSync(path.join(dir, name));
  }
  for (const { name } of sources) {
    files[`${reactDir}/src/${name}`] = nothing;
    for (const ending of ["cmi", "cmj", "cmt", "cmti"]) {
      const built = `${moduleName(name)}.${ending}`;
      const bytes = project.read(`${buildFolder}/src/${built}`);
      const folder = ending.startsWith("cmt") ? `${buildFolder}/src` : "lib/ocaml";
      if (bytes) files[`${reactDir}/${folder}/${built}`] = bytes;
    }
  }
  return files;
}

/** Each tool with what it reads of the libraries. The analysis tool is installed after the compiler. */
export async function makeKits(): Promise<Record<CoreTool, Kit>> {
  const compiled = /\.cm[ij]$/;
  const library = standardLibrary();
  const wasm = translated("bsc");
  const all = { ...library, ...(await reactBindings({ wasm, files: only(library, compiled) })) };
  // The analysis tool needs these to be there and never opens one: a source, and the typed tree
  // of a module that has an interface.
  const isOnlyListed = (name: string): boolean => /\.resi?$/.test(name) || `${name}i` in all;
  const analysed = Object.entries(only(all, /\.(cmti?|json|resi?)$/));
  return {
    bsc: { wasm, files: only(all, compiled) },
    "rescript-editor-analysis": {
      wasm: translated("rescript-editor-analysis"),
      files: Object.fromEntries(
        analysed.map(([name, bytes]) => [name, isOnlyListed(name) ? nothing : bytes]),
      ),
    },
  };
}
