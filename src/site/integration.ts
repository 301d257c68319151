import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getRequestListener } from "@hono/node-server";
import type { AstroIntegration } from "astro";
import type { Plugin } from "vite";
import { createService, servicePaths } from "../server/service/app.ts";
import type { ExampleRecord } from "../verify/report.ts";
import { browserCompiler, packInBackground } from "./browser-compiler/plugin.ts";
import { finishBuild } from "./build/finish.ts";
import { reachPhase } from "./build/phases.ts";
import { sourceStamp } from "./build/source-stamp.ts";
import { verifySite } from "./build/verify-site.ts";
import { holdCourse } from "./course.ts";
import { holdPages } from "./pages.ts";
import { servePreviewProse } from "./preview-prose.ts";

const nodeFolders = /^(site|compiler|verify|markdown|api|course|search)[\\/].*\.ts$/;

/**
 * Pages import these folders through Node, not through the bundler. They start scripts that lie
 * beside them, and this way they share one verifier with the checks that ran first.
 */
function importThroughNode(): Plugin {
  return {
    name: "handbook-import-through-node",
    enforce: "pre",
    applyToEnvironment: ({ name }) => name !== "client",
    resolveId(source, importer) {
      if (!importer || !source.startsWith(".")) return undefined;
      const file = path.resolve(path.dirname(importer), source);
      const isShared = nodeFolders.test(path.relative("src", file));
      return isShared ? { id: pathToFileURL(file).href, external: true } : undefined;
    },
  };
}

const compiling = "Compiling pages";
const compileProgress: Plugin = {
  name: "handbook-compile-progress",
  transform: { filter: { id: /\.mdx$/ }, handler: () => reachPhase(compiling)?.count() },
};

/** Verifies before the pages are built, checks and indexes after, and compiles under `npm run dev`. */
export function handbook(): AstroIntegration {
  let records: ExampleRecord[] = [];
  let stamp = "";
  return {
    name: "handbook",
    hooks: {
      "astro:config:setup": ({ updateConfig, createCodegenDir }) => {
        const plugins = [
          importThroughNode(),
          compileProgress,
          browserCompiler(fileURLToPath(createCodegenDir())),
        ];
        // A package that the development server finds late makes it reload the page.
        const optimizeDeps = { entries: ["src/browser/compiler/worker.ts"] };
        updateConfig({ vite: { plugins, optimizeDeps } });
      },
      "astro:server:setup": async ({ server }) => {
        const listener = getRequestListener((await createService()).fetch, {
          overrideGlobalObjects: false,
        });
        server.middlewares.use((request, response, next) =>
          servicePaths.includes(request.url ?? "") ? listener(request, response) : next(),
        );
        server.middlewares.use(servePreviewProse);
      },
      "astro:build:start": async () => {
        stamp = sourceStamp();
        holdPages();
        holdCourse();
        records = await verifySite();
        packInBackground();
        reachPhase(compiling);
      },
      "astro:build:done": ({ dir }) => finishBuild(fileURLToPath(dir), records, stamp),
    },
  };
}
