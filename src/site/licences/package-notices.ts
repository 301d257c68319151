import { readdirSync } from "node:fs";
import { packageDir } from "../../compiler/toolchain.ts";
import { repositoryUrl } from "../repository-url.ts";
import { carriedNotices } from "./carried-notices.ts";
import { type Notice, read } from "./notice.ts";

/**
 * The packages in the site's scripts, styles and fonts, and in the sandbox. It is a list because
 * the page is also rendered when no bundle exists. `check-bundles.ts` fails the build if it is wrong.
 */
export const bundledPackages: string[] = [
  "@astrojs/starlight",
  "@codemirror/autocomplete",
  "@codemirror/commands",
  "@codemirror/lang-javascript",
  "@codemirror/language",
  "@codemirror/lint",
  "@codemirror/state",
  "@codemirror/streamparser",
  "@codemirror/view",
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
  "@fontsource-variable/source-serif-4",
  "@jridgewell/gen-mapping",
  "@jridgewell/resolve-uri",
  "@jridgewell/sourcemap-codec",
  "@jridgewell/trace-mapping",
  "@jspm/core",
  "@lezer/common",
  "@lezer/highlight",
  "@lezer/javascript",
  "@lezer/lr",
  "@marijn/find-cluster-break",
  "@rescript/react",
  "@rescript/runtime",
  "@tanstack/query-core",
  "@tanstack/react-query",
  "acorn",
  "acorn-walk",
  "ansi-regex",
  "crelt",
  "fflate",
  "fzstd",
  "lines-and-columns",
  "magic-string",
  "node-inspect-extracted",
  "p-limit",
  "porter2",
  "react",
  "react-dom",
  "rolldown",
  "scheduler",
  "strip-ansi",
  "style-mod",
  "sucrase",
  "ts-interface-checker",
  "vite",
  "w3c-keyname",
  "yaml",
  "yocto-queue",
];

/** Tools that write their own code into the site: markup, the sandbox's helpers, and `pagefind/`. */
const generators: string[] = ["astro", "esbuild", "pagefind"];

/** The packages whose licence is not the usual file at the top of their own folder. */
const unusualTexts: Record<string, () => string> = {
  "@rescript/runtime": () => read(packageDir("rescript"), "LICENSE.MIT"),
  pagefind: () => read(packageDir("pagefind"), "LICENSE/LICENSE"),
  // The rest of the file is 100 kB about code that runs only in the build.
  vite: () => read(packageDir("vite"), "LICENSE.md").replace(/\s*^# Licenses of bundled.*/ms, ""),
};

function licenceText(name: string): string {
  const dir = packageDir(name);
  const files = readdirSync(dir).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) {
    throw new Error(`Expected a licence file in ${name}. Add its text to unusualTexts.`);
  }
  return files
    .sort()
    .map((file) => read(dir, file))
    .join("\n\n");
}

/** Each package with the licence that it ships, followed by the code of others that it carries. */
export function packageNotices(): Notice[] {
  return [...bundledPackages, ...generators].sort().flatMap((name) => {
    const manifest = JSON.parse(read(packageDir(name), "package.json"));
    const own: Notice = {
      name: `${manifest.name} ${manifest.version}`,
      licence: manifest.license,
      source: repositoryUrl(manifest),
      text: unusualTexts[name]?.() ?? licenceText(name),
    };
    return [own, ...carriedNotices(name)];
  });
}
