// Fails on the remains of a merge conflict. Biome reads no Markdown, where they do not stand out.
import { globSync, readFileSync } from "node:fs";
import path from "node:path";

const generated = /^(?:node_modules|dist|lib|test-results|\.git|\.astro|\.cache)$/;

/** A Markdown formatter escapes a marker, spaces it out as nested quotes, or puts it in a table. */
const markers = [
  /(?<![<\\])(?:\\?< ?){7}(?!\\?<)/,
  /(?<![>\\])(?:\\?> ?){7}(?!\\?>)/,
  /^[\s>|]*\\?={7}[\s|]*$/,
  /^\s*(?:\\?\|){7}(?: |$)/,
];

const files = globSync(["**/*", "**/.*", ".*/**/*"], {
  withFileTypes: true,
  exclude: ({ name, parentPath }) =>
    generated.test(name) && !path.relative(".", parentPath).startsWith("src"),
})
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => path.relative(".", path.join(parentPath, name)));

for (const file of [...new Set(files)].sort()) {
  const bytes = readFileSync(file);
  if (bytes.includes(0)) continue;
  for (const [index, line] of bytes.toString().split(/\r?\n/).entries()) {
    if (!markers.some((marker) => marker.test(line))) continue;
    console.error(`${file}:${index + 1}: expected no merge conflict marker, but found: ${line}`);
    process.exitCode = 1;
  }
}
