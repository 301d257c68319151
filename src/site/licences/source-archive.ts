import { readFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { packageVersion } from "../../compiler/toolchain.ts";
import { codeOf } from "../../verify/code-version.ts";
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
  const { modules, packages } = codeOf([command], { withTypes: true });
  const files = [...modules.keys()].map((file) =>
    path.relative(".", file).replaceAll(path.sep, "/"),
  );
  const readme = readFileSync("src/content/licences/source-readme.md", "utf8");
  const contents: [string, Buffer][] = [
    ["README.md", Buffer.from(readme.replace("COMPILER_SOURCE", `<${compilerSource}>`))],
    ["package.json", Buffer.from(manifest([...inputs, ...packages]))],
    ...["LICENSE", "docs/translator.md", ...files.sort()].map((file): [string, Buffer] => [
      file,
      readFileSync(file),
    ]),
  ];
  const entries = Object.fromEntries(contents.map(([name, bytes]) => [`${folder}/${name}`, bytes]));
  // A fixed time, so that two builds give the same file.
  return zipSync(entries, { mtime: new Date(2000, 0) }) as Uint8Array<ArrayBuffer>;
}
