import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { zipSync } from "fflate";
import ts from "typescript";
import { packageVersion } from "../../compiler/toolchain.ts";
import { translatedPackage } from "../browser-compiler/kits.ts";
import { compilerSource } from "./compiler-notices.ts";

const folder = "translator-source";
const command = "src/site/licences/write-kits.ts";

/** The packages that the command reads as files, so that no import names them. */
const inputs: string[] = [
  ...["rescript", "@rescript/runtime", "@rescript/react", translatedPackage],
  // `workspace.ts` looks for these when it is imported.
  ...["react", "react-dom", "@types/node", "@types/react", "@types/react-dom"],
];

/** The files and packages that some files import, directly or not. Imports of types count. */
function importedBy(entries: string[]): { files: string[]; packages: string[] } {
  const [files, packages] = [new Set(entries), new Set<string>()];
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (fileName.startsWith(".")) files.add(path.posix.join(file, "..", fileName));
      else if (!isBuiltin(fileName)) packages.add(fileName.replace(/^((@[^/]+\/)?[^/]+).*/, "$1"));
    }
  }
  return { files: [...files].sort(), packages: [...packages] };
}

function manifest(packages: string[]): string {
  const versions = packages.toSorted().map((name) => [name, packageVersion(name)]);
  const fields = {
    name: folder,
    private: true,
    license: "MIT",
    type: "module",
    engines: { node: ">=24" },
    scripts: { translate: `node ${command}` },
    dependencies: Object.fromEntries(versions),
  };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

/** A zip of all that someone needs to redo the translation of the compiler, which the LGPL asks for. */
export function sourceArchive(): Uint8Array<ArrayBuffer> {
  const { files, packages } = importedBy([command, "src/compiler/wasm/unpack.ts"]);
  const readme = readFileSync("src/content/licences/source-readme.md", "utf8");
  const contents: [string, Buffer][] = [
    ["README.md", Buffer.from(readme.replace("COMPILER_SOURCE", `<${compilerSource}>`))],
    ["package.json", Buffer.from(manifest([...inputs, ...packages]))],
    ...["LICENSE", "docs/translator.md", ...files].map((file): [string, Buffer] => [
      file,
      readFileSync(file),
    ]),
  ];
  const entries = Object.fromEntries(contents.map(([name, bytes]) => [`${folder}/${name}`, bytes]));
  // A fixed time, so that two builds give the same file.
  return zipSync(entries, { mtime: new Date(2000, 0) }) as Uint8Array<ArrayBuffer>;
}
