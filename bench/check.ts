import { once } from "node:events";
import { rmSync } from "node:fs";
import path from "node:path";
import { compileCommand } from "../scripts/compile-command.ts";
import { exampleConfig } from "../src/compiler/core/layout.ts";
import { toolOutput } from "../src/compiler/process.ts";
import { runtimeDir } from "../src/compiler/toolchain.ts";
import { link } from "../src/compiler/workspace.ts";
import { readDocument } from "../src/verify/document.ts";
import { findFences } from "../src/verify/fences.ts";
import { markdownFiles } from "../src/verify/markdown-files.ts";
import { output, start } from "../tests/support/command.ts";
import { residentMb } from "../tests/support/processes.ts";
import { tempDir } from "../tests/support/temp-dir.ts";
import { type Figure, milliseconds, sideBySide, timeFigure } from "./measure.ts";

const language = ["start", "manual"];
const withInterop = [...language, "interop", "guides"];

/** 400 examples that one project can hold, evenly spread over some sections, claims and all. */
function examplesOf(sections: string[]): string[] {
  const all = markdownFiles(sections.map((name) => `src/content/docs/${name}`))
    .flatMap((file) => findFences(readDocument(file), "mdx"))
    .filter(
      ({ lang, meta, code }) =>
        lang === "res" &&
        !meta &&
        !/@filename|genType|React|@react|Jsx|@module\("(?!node:)/.test(code),
    );
  if (all.length < 400) throw new Error(`Expected 400 examples, but found ${all.length}.`);
  return Array.from({ length: 400 }, (_, n) => all[Math.floor((n * all.length) / 400)]?.code ?? "");
}

/** Twenty examples to a page. A last line makes each one new to the cache. */
function pagesOf(sources: string[]): string {
  const pages: Record<string, string> = {};
  sources.forEach((source, index) => {
    const name = `page-${Math.floor(index / 20)}.md`;
    pages[name] = `${pages[name] ?? ""}\`\`\`\`res\n${source}\n// Number ${index}\n\`\`\`\`\n\n`;
  });
  return tempDir(pages);
}

function projectOf(sources: string[]): string {
  const dir = tempDir({
    "rescript.json": JSON.stringify({ ...exampleConfig, dependencies: [] }),
    ...Object.fromEntries(sources.map((source, index) => [`src/Example${index}.res`, source])),
  });
  link(runtimeDir, path.join(dir, "node_modules/@rescript/runtime"));
  return dir;
}

/** The command as it is installed. From the sources, Node would first start its type stripper. */
const cli = [process.execPath, path.resolve("lib/cli/main.js")];
const env = { HANDBOOK_CACHE_DIR: tempDir() };
const check = (dir: string): Promise<number> =>
  milliseconds(() => output([...cli, "check", dir], { env }));
const forget = (): void =>
  rmSync(path.join(env.HANDBOOK_CACHE_DIR, "examples"), { recursive: true, force: true });

async function againstBuild(sources: string[]): Promise<Record<"build" | "cold" | "warm", number>> {
  const pages = pagesOf(sources);
  return sideBySide(5, {
    build() {
      const cwd = projectOf(sources);
      return milliseconds(() => toolOutput("rescript", ["build"], { cwd }));
    },
    cold() {
      forget();
      return check(pages);
    },
    warm: () => check(pages),
  });
}

async function timeAndMemory(sources: string[]): Promise<{ ms: number; mb: number }> {
  forget();
  const child = start([...cli, "check", pagesOf(sources)], { env });
  let mb = 0;
  const watch = setInterval(() => {
    mb = Math.max(mb, residentMb(child.pid ?? 0));
  }, 250);
  const ms = await milliseconds(() => once(child, "exit"));
  clearInterval(watch);
  if (child.exitCode !== 0) throw new Error("An example failed.");
  return { ms, mb };
}

export async function benchCheck(): Promise<Figure[]> {
  compileCommand();
  const sources = examplesOf(language);
  // Builds the React bindings, which an install does once.
  await check(pagesOf(sources.slice(0, 1)));
  const main = await againstBuild(sources);
  const mixed = await againstBuild(examplesOf(withInterop));
  const few = await timeAndMemory(sources);
  const many = await timeAndMemory(Array(10).fill(sources).flat());
  return [
    timeFigure(
      "`check`, cold, 400 examples of the language",
      main.cold,
      ["`rescript build`", main.build],
      0.8,
    ),
    timeFigure("the same, warm", main.warm, ["cold", main.cold], 0.15),
    timeFigure(
      "`check`, cold, with the interop chapters mixed in",
      mixed.cold,
      ["`rescript build`", mixed.build],
      0.9,
    ),
    timeFigure("4,000 examples, time", many.ms, ["400", few.ms], 11),
    {
      work: "4,000 examples, peak memory",
      measured: `${many.mb.toFixed(0)} MB`,
      baseline: `400: ${few.mb.toFixed(0)} MB`,
      ratio: many.mb / few.mb,
      target: 2,
    },
  ];
}
