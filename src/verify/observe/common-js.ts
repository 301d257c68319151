import type { SourceFile } from "../../compiler/core/host.ts";
import { suffix } from "../../compiler/core/layout.ts";

const prelude =
  'import { createRequire as $require } from "node:module"; const require = $require(import.meta.url);';

/** The compiler's CommonJS as an ES module, so that it runs like every other example. */
export function asEsModule({ name, text }: SourceFile): SourceFile {
  if (!name.endsWith(suffix)) return { name, text };
  const body = text
    .replace(/^let (\S+) = require\(("\.\/[^"]+")\);$/gm, "import * as $1 from $2;")
    .replace(/^let (\S+) = require\(("\.\/[^"]+")\)\.default;$/gm, "import $1 from $2;")
    .replace(/^exports\.__esModule = true;$/m, "")
    .replace(/^exports\.(\S+) = (\S+);$/gm, "export { $2 as $1 };");
  return { name, text: prelude + body };
}
