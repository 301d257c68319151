import { appendFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright";
import { filesIn } from "../src/site/build/built-pages.ts";
import { output, startServer } from "../tests/support/command.ts";
import { chromiumOptions } from "../tests/support/system-programs.ts";
import { tempDir } from "../tests/support/temp-dir.ts";
import { type Figure, milliseconds, timeFigure } from "./measure.ts";

const inputs =
  "src public examples scripts node_modules astro.config.mjs tsconfig.json package.json package-lock.json LICENSE docs";
/** What a fresh clone lacks. */
const generated = [
  ".cache",
  ".astro",
  "dist",
  "node_modules/.astro",
  "node_modules/.vite",
  "node_modules/.vite-preview",
];

/** The files of one build that another lacks, or has with other bytes. */
function differences(dir: string, other: string): string[] {
  const known = new Set(filesIn(other));
  const isSame = (file: string): boolean =>
    known.has(file) &&
    readFileSync(path.join(dir, file)).equals(readFileSync(path.join(other, file)));
  return filesIn(dir).filter((file) => !isSame(file));
}

/** Until Chromium shows an example's output in the first chapter. */
async function timeFirstChapter(options: Parameters<typeof startServer>[1]): Promise<number> {
  const browser = await chromium.launch(chromiumOptions({ asReaders: true }));
  const page = await browser.newPage();
  const start = performance.now();
  const server = await startServer([process.execPath, "scripts/start.ts", "--port", "0"], options);
  try {
    await page.goto(`${server.url}start/introduction/`, { timeout: 0 });
    await page.locator("code-example samp").first().waitFor({ state: "attached" });
    return performance.now() - start;
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

/** Builds a copy of the checkout, so that its cache starts empty and the edit touches nothing. */
export async function benchBuild(): Promise<Figure[]> {
  const cwd = tempDir();
  for (const name of inputs.split(" ")) {
    cpSync(name, path.join(cwd, name), { recursive: true, verbatimSymlinks: true });
  }
  const makeFresh = (): void => {
    for (const made of generated) rmSync(path.join(cwd, made), { recursive: true, force: true });
  };
  const env = { HANDBOOK_CACHE_DIR: undefined, OUT_DIR: undefined };
  const build = (): Promise<number> =>
    milliseconds(() => output(["npm", "run", "build"], { cwd, env }));
  makeFresh();
  const firstChapter = await timeFirstChapter({ cwd, env });
  makeFresh();
  const cold = await build();
  const changed = differences(path.join(cwd, "dist"), "dist");
  for (const file of changed.slice(0, 20)) console.error(`Differs from dist/: ${file}`);
  const edit = "\n```res\nConsole.log(dict{}->Dict.size) // => 0\n```\n";
  appendFileSync(path.join(cwd, "src/content/docs/manual/dicts.mdx"), edit);
  return [
    timeFigure("from `npm start` to the first chapter", firstChapter, ["a cold build", cold], 0.12),
    timeFigure("a warm build after one edit", await build(), ["cold", cold], 0.15),
    {
      work: "files of the cold build that differ from `dist/`",
      measured: `${changed.length}`,
      baseline: `${filesIn("dist").length} files`,
    },
  ];
}
