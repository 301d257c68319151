import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { normalizePath, type Plugin } from "vite";
import { reachPhase } from "../build/phases.ts";
import { packedKits } from "./packed-kits.ts";

const moduleName = "virtual:browser-compiler";

let packing: Promise<unknown> | undefined;

/** Astro compiles pages on one core, which leaves another for this. The result goes to the cache. */
export function packInBackground(): void {
  // After a failure the plugin does the work again, and reports the error.
  packing = once(new Worker(new URL("./pack-worker.ts", import.meta.url)), "exit").catch(() => {});
}

/** Tells browser code where each tool is, and how large. Vite names the files by their hashes. */
export function browserCompiler(scratchDir: string): Plugin {
  return {
    name: "handbook-browser-compiler",
    resolveId: (source) => (source === moduleName ? `\0${moduleName}` : undefined),
    async load(id) {
      if (id !== `\0${moduleName}`) return undefined;
      // With a service no page asks for the tools, so a development server need not wait for them.
      if (process.env.PUBLIC_COMPILER_URL && this.environment.mode === "dev")
        return "export default {};";
      reachPhase("Preparing the browser's compiler");
      await packing;
      mkdirSync(scratchDir, { recursive: true });
      const kits = Object.entries(await packedKits()).map(([tool, packed], index) => {
        // A host would take `.zst` or `.gz` for its own business.
        const file = path.join(scratchDir, `${tool}.bin`);
        writeFileSync(file, packed);
        return {
          head: `import url${index} from ${JSON.stringify(`${normalizePath(file)}?url`)};`,
          entry: `"${tool}": { url: url${index}, bytes: ${packed.length} }`,
        };
      });
      const heads = kits.map(({ head }) => head).join("\n");
      return `${heads}\nexport default { ${kits.map(({ entry }) => entry).join(", ")} };`;
    },
  };
}
