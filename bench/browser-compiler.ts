import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright";
import type { Task, TaskResult } from "../src/browser/compiler/messages.ts";
import { readCourse } from "../src/course/exercises.ts";
import type { PlainHost } from "../tests/support/plain-host.ts";
import { residentMb } from "../tests/support/processes.ts";
import { bareCompiler } from "./bare-compiler.ts";
import { openSolved, pressCheck, withBrowser } from "./browser.ts";
import { type Figure, milliseconds, sideBySide, timeFigure } from "./measure.ts";

declare const compilerWorker: Worker;

const course = readCourse();
const mostDownloadMb = 5.5;

/** The playground, with its own worker in reach. */
async function openPlayground(browser: Browser, host: PlainHost): Promise<Page> {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.Worker = new Proxy(Worker, {
      construct(original, args): Worker {
        const compilerWorker = Reflect.construct(original, args);
        Object.assign(window, { compilerWorker });
        return compilerWorker;
      },
    });
  });
  await page.goto(`${host.url}playground/`);
  await page.getByText("Ran.").waitFor();
  return page;
}

/** Runs in the page: from posting a source to having its JavaScript. */
function compileInWorker(source: string): Promise<number> {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    compilerWorker.onmessage = ({ data }: MessageEvent<TaskResult>) =>
      data.kind === "done" ? resolve(performance.now() - start) : reject(data);
    compilerWorker.postMessage({
      kind: "ask",
      operation: "compile",
      request: { source },
    } satisfies Task);
  });
}

async function warmCompiles(page: Page): Promise<Figure[]> {
  const longest = course
    .map(({ solution }) => solution)
    .filter((source) => !/React|@react/.test(source))
    .reduce((a, b) => (b.length > a.length ? b : a));
  const figures: Figure[] = [];
  for (const source of [readFileSync("src/content/Playground.res", "utf8"), longest]) {
    const native = bareCompiler(source);
    let round = 0;
    const { browser, bare } = await sideBySide(101, {
      browser: () => page.evaluate(compileInWorker, `${source}// ${round++}`),
      bare: () => milliseconds(native),
    });
    const work = `a warm compile in Chromium, ${source.trim().split("\n").length} lines`;
    figures.push(timeFigure(work, browser, ["a bare process", bare], 2));
  }
  return figures;
}

/** Of all of Chromium's renderers, one of which holds the worker. */
async function memoryOverCompiles(browser: Browser, page: Page): Promise<Figure> {
  const session = await browser.newBrowserCDPSession();
  const sources = course.flatMap(({ starter, solution }) => [starter, solution]);
  const readings: number[] = [];
  for (let count = 1; count <= 500; count++) {
    await page.evaluate(compileInWorker, `${sources[count % sources.length]}// ${count}`);
    if (count % 100) continue;
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const renderers = processInfo.filter(({ type }) => type === "renderer");
    readings.push(renderers.reduce((sum, { id }) => sum + residentMb(id), 0));
  }
  const [, settled = Number.NaN] = readings;
  return {
    work: "the browser's memory at each 100 of 500 compiles",
    measured: `${readings.map(Math.round).join(", ")} MB`,
    baseline: "the last against the second",
    ratio: (readings.at(-1) ?? Number.NaN) / settled,
    target: 1.1,
  };
}

/** All that a first visit fetches: the page, its fonts and scripts, the compiler and the sandbox. */
async function download(browser: Browser, host: PlainHost, id: string): Promise<Figure> {
  const page = await browser.newPage();
  const before = host.sent.length;
  const exercise = course.find((each) => each.id === id);
  if (!exercise) throw new Error(`Expected an exercise ${id}.`);
  await openSolved(page, host, exercise);
  await page.evaluate(pressCheck);
  const megabytes = host.sent.slice(before).reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;
  await page.close();
  return {
    work: `download before the first verdict, \`${id}\``,
    measured: `${megabytes.toFixed(2)} MB`,
    baseline: `the limit: ${mostDownloadMb} MB`,
    ratio: megabytes / mostDownloadMb,
    target: 1,
  };
}

export const benchBrowserCompiler = (): Promise<Figure[]> =>
  withBrowser(async (browser, host) => {
    const downloads = [
      await download(browser, host, "values-and-functions/first-binding"),
      await download(browser, host, "react/forms"),
    ];
    const page = await openPlayground(browser, host);
    return [...(await warmCompiles(page)), await memoryOverCompiles(browser, page), ...downloads];
  });
