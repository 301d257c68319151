import { compilerVersion, packageDir } from "../../compiler/toolchain.ts";
import { keptText, type Notice, read } from "./notice.ts";

export const compilerSource: string = `https://github.com/rescript-lang/rescript/tree/v${compilerVersion}`;

/**
 * What the compiler's binaries hold beside ReScript's own code, as their package has no notices.
 * Each row is a name, a text, a licence and a source. `licences.test.ts` compares them with the binaries.
 */
const linkedIn: [string, string, string, string][] = [
  [
    "OCaml",
    "ocaml",
    "LGPL-2.1 with a linking exception",
    "https://github.com/ocaml/ocaml/tree/5.3.0",
  ],
  ["musl", "musl", "MIT, with parts under other permissive terms", "https://musl.libc.org/"],
  [
    "GCC's runtime library",
    "libgcc",
    "GPL-3.0-or-later with a runtime exception",
    "https://gcc.gnu.org/",
  ],
  ["Base", "base", "MIT", "https://github.com/janestreet/base"],
  ["Sexplib0", "sexplib0", "MIT", "https://github.com/janestreet/sexplib0"],
  ["ppx_deriving", "ppx-deriving", "MIT", "https://github.com/ocaml-ppx/ppx_deriving"],
  ["Flow's parser", "flow-parser", "MIT", "https://github.com/facebook/flow"],
  ["sedlex", "sedlex", "MIT", "https://github.com/ocaml-community/sedlex"],
  ["wtf8", "wtf8", "MIT", "https://github.com/flow/ocaml-wtf8"],
  ["reanalyze", "reanalyze", "MIT", `${compilerSource}/analysis/reanalyze`],
];

export function linkedNotices(): Notice[] {
  return linkedIn.map(([name, file, licence, source]) => ({
    name,
    licence,
    source,
    text: keptText(file),
  }));
}

export function compilerNotices(): Notice[] {
  const own = (name: string, licence: string, ...files: string[]): Notice => ({
    name,
    licence,
    source: compilerSource,
    text: files.map((file) => read(packageDir("rescript"), file)).join("\n\n"),
  });
  return [
    own("ReScript's compiler", "LGPL-3.0-or-later", "LICENSE", "COPYING.LESSER", "COPYING"),
    own("ReScript's parser and standard library", "MIT", "LICENSE.MIT"),
    ...linkedNotices(),
  ];
}
