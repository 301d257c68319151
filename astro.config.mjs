import { satteri } from "@astrojs/markdown-satteri";
import starlight from "@astrojs/starlight";
import { defineConfig, logHandlers } from "astro/config";
import { courseDir } from "./src/course/exercises.ts";
import { basePath } from "./src/markdown/base-path.ts";
import {
  directivesPlugin,
  examplesPlugin,
  formerAnchorsPlugin,
  linksPlugin,
  tablesPlugin,
} from "./src/markdown/plugins.ts";
import { handbook } from "./src/site/integration.ts";
import { checkBundles } from "./src/site/licences/check-bundles.ts";
import { pageBlocks } from "./src/site/page-blocks.ts";
import { formerAnchorsIn } from "./src/site/pages.ts";
import { apiLink } from "./src/site/services.ts";
import { sidebars } from "./src/site/sidebars.ts";

const renderer = { blocks: pageBlocks, apiLink, formerAnchorsIn };
const overrides = ["Footer", "Header", "Hero", "PageTitle", "Search", "Sidebar"];

export default defineConfig({
  site: process.env.SITE_URL ? new URL(process.env.SITE_URL).origin : undefined,
  base: basePath,
  outDir: process.env.OUT_DIR,
  // A build reports its own phases, in place of a line for each page.
  logger: process.argv.includes("build") ? logHandlers.node({ level: "warn" }) : undefined,
  trailingSlash: "ignore",
  devToolbar: { enabled: false },
  prefetch: false,
  // The editor is one large script, which loads only when a reader edits.
  vite: { build: { chunkSizeWarningLimit: 700 } },
  markdown: {
    syntaxHighlight: false,
    processor: satteri({
      mdastPlugins: [
        examplesPlugin(renderer),
        linksPlugin(renderer),
        formerAnchorsPlugin(renderer),
        tablesPlugin,
        directivesPlugin,
      ],
    }),
  },
  integrations: [
    starlight({
      title: "ReScript Handbook",
      description: "Learn ReScript 12 from examples that are compiled and run by every build.",
      expressiveCode: false,
      pagefind: false,
      disable404Route: true,
      markdown: { processedDirs: [courseDir] },
      sidebar: sidebars(),
      routeMiddleware: "./src/components/overrides/route-data.ts",
      components: Object.fromEntries(
        overrides.map((name) => [name, `./src/components/overrides/${name}.astro`]),
      ),
      customCss: ["./src/styles/site.css"],
      head: [
        // Style sheets show every panel of an example until this says that tabs will work.
        { tag: "script", content: 'document.documentElement.classList.add("js")' },
        // Keeps a sandboxed frame from leaving for another host, on any static host.
        {
          tag: "meta",
          attrs: { "http-equiv": "Content-Security-Policy", content: "frame-src 'self'" },
        },
      ],
    }),
    checkBundles(),
    handbook(),
  ],
});
