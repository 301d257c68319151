import { readdirSync } from "node:fs";
import path from "node:path";
import { type BuildResult, build } from "esbuild";
import type { FrameKind } from "../browser/sandbox/frames.ts";
import { suffix } from "../compiler/core/layout.ts";
import { runtimeDir } from "../compiler/toolchain.ts";
import { verifier } from "./services.ts";

/** Import name to what the bundler should resolve, for each file of a folder. */
function modulesIn(dir: string, prefix: string, ending: string): [string, string][] {
  const names = readdirSync(dir).filter((name) => name.endsWith(ending));
  return names.map((name) => [prefix + name, path.join(dir, name)]);
}

function reactModules(): [string, string][] {
  const bindings = path.join(verifier.workspace.packages["@rescript/react"] ?? "", "src");
  const names = ["react", "react/jsx-runtime", "react-dom", "react-dom/client", "react-dom/server"];
  return [
    ...names.map((name): [string, string] => [name, name]),
    ...modulesIn(bindings, "@rescript/react/src/", suffix).filter(
      ([name]) => !/TestUtils/.test(name),
    ),
  ];
}

/** What the manual's examples import, as far as a browser can stand in for Node. */
const extraModules: [string, string][] = [
  ..."assert assert/strict buffer events path path/posix querystring string_decoder"
    .split(" ")
    .map((name): [string, string] => [`node:${name}`, `@jspm/core/nodelibs/${name}`]),
  ...["@tanstack/react-query", "p-limit", "react-dom/static", "yaml"].map(
    (name): [string, string] => [name, name],
  ),
];

function bundle(kind: FrameKind): Promise<BuildResult<{ write: false; metafile: true }>> {
  const runtime = modulesIn(path.join(runtimeDir, "lib/es6"), "@rescript/runtime/lib/es6/", ".js");
  const entries = [
    ...runtime,
    ...(kind === "worker" ? [] : reactModules()),
    ...(kind === "full" ? extraModules : []),
  ].map(
    ([specifier, file]) => `${JSON.stringify(specifier)}: () => require(${JSON.stringify(file)})`,
  );
  return build({
    stdin: {
      contents: `import { start } from "./${kind === "worker" ? "worker" : "page"}.ts"; start({${entries.join(",\n")}});`,
      resolveDir: path.resolve("src/browser/sandbox/inside"),
    },
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    // Functions print with their names, and React's warnings are those that the manual shows.
    keepNames: true,
    define: { "process.env.NODE_ENV": '"development"' },
    logLevel: "error",
  });
}

/** One script with all that a reader's program may import. A module is set up on first use. */
export async function sandboxBundle(kind: FrameKind): Promise<string> {
  return (await bundle(kind)).outputFiles[0]?.text ?? "";
}

/** Every file that the scripts are made from. The `page` script is a part of the `full` script. */
export async function sandboxInputs(): Promise<string[]> {
  const bundles = await Promise.all([bundle("worker"), bundle("full")]);
  return bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
