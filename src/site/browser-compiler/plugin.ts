import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { normalizePath, type Plugin } from "vite";
import { reachPhase } from "../build/phases.ts";
import { packedKits } from "./packed-kits.ts";

const moduleName = "virtual:browser-compiler";

/** Tells browser code where each tool is, and how large. Vite names the files by their hashes. */
export function browserCompiler(scratchDir: string): Plugin {
  return {
    name: "handbook-browser-compiler",
    resolveId: (source) => (source === moduleName ? `\0${moduleName}` : undefined),
    async load(id) {
      if (id !== `\0${moduleName}`) return undefined;
      reachPhase("Preparing the browser's compiler");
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
