import path from "node:path";
import { fileURLToPath } from "node:url";

const ownExtension = path.extname(import.meta.url);

/** One of the handbook's scripts: TypeScript in a checkout, and JavaScript in the installed package. */
export const scriptPath = (script: URL | string): string =>
  (script instanceof URL ? fileURLToPath(script) : script).replace(/\.ts$/, ownExtension);
