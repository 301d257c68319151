import { globSync, readFileSync } from "node:fs";
import type { AstroIntegration } from "astro";
import type { Plugin } from "vite";
import { sandboxInputs } from "../sandbox-bundles.ts";
import { noticeFaults } from "./notice-faults.ts";
import { bundledPackages } from "./package-notices.ts";

/** Adds to `files` the source of each thing that Vite writes for a browser. */
function recordBundled(files: Set<string>): Plugin {
  return {
    name: "handbook-record-bundled",
    apply: "build",
    generateBundle: {
      // Astro later removes the small scripts that it has put inside the pages.
      order: "pre",
      handler(_options, bundle) {
        // Of the bundle that renders the pages, only styles and fonts reach a browser.
        const isForBrowser = this.environment.config.consumer === "client";
        for (const output of Object.values(bundle)) {
          const sources =
            output.type === "asset"
              ? output.originalFileNames
              : output.moduleIds.filter((id) => isForBrowser || /\.css$/.test(id));
          for (const file of sources) files.add(file);
        }
      },
    },
  };
}

/** Vite copies the target of an `@import` into the importing style sheet, so no bundle lists it. */
function importedStyles(): string[] {
  return globSync("src/**/*.{css,astro}").flatMap((file) => {
    const imports = readFileSync(file, "utf8").matchAll(/@import (?:url\()?["']([^./][^"']*)/g);
    return [...imports].map(([, target]) => `node_modules/${target}/`);
  });
}

/** Fails the build unless the packages with a notice are the packages in the bundles. */
export function checkBundles(): AstroIntegration {
  const files = new Set<string>();
  const plugins = (): Plugin[] => [recordBundled(files)];
  return {
    name: "handbook-licences",
    hooks: {
      "astro:config:setup": ({ updateConfig }) => {
        updateConfig({ vite: { plugins: plugins(), worker: { plugins } } });
      },
      "astro:build:done": async () => {
        const bundled = [...files, ...importedStyles(), ...(await sandboxInputs())];
        const faults = noticeFaults(bundled, bundledPackages);
        if (faults.length > 0) {
          const advice = "Update bundledPackages in src/site/licences/package-notices.ts";
          throw new Error(`The notices do not match the bundles. ${advice}:\n${faults.join("\n")}`);
        }
      },
    },
  };
}
