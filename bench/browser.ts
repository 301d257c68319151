// The compiler in Chromium, on a host that serves plain files and compresses nothing.
import { type Browser, chromium, type Page } from "playwright";
import { writeEntry } from "../src/browser/storage/format.ts";
import type { Exercise } from "../src/course/exercises.ts";
import { type PlainHost, plainHost } from "../tests/support/plain-host.ts";
import { chromiumOptions } from "../tests/support/system-programs.ts";

export async function withBrowser<T>(
  use: (browser: Browser, host: PlainHost) => Promise<T>,
): Promise<T> {
  const host = await plainHost(process.env.OUT_DIR ?? "dist");
  const browser = await chromium.launch(chromiumOptions({ asReaders: true }));
  try {
    return await use(browser, host);
  } finally {
    await browser.close();
    host.close();
  }
}

/** Opens an exercise with its solution as the draft, and waits until the page has compiled that. */
export async function openSolved(
  page: Page,
  host: PlainHost,
  { id, solution }: Exercise,
): Promise<void> {
  await page.addInitScript(
    ([key = "", value = ""]) => window === top && localStorage.setItem(key, value),
    [`rescript-handbook:entry:${id}`, writeEntry({ draft: solution, solved: false, updatedAt: 0 })],
  );
  await page.goto(`${host.url}tutorial/${id}/`);
  await page.waitForFunction(() => document.querySelector("[data-panel=problems]")?.textContent);
}

/** Runs in the page, so that the time is the reader's and not Playwright's. */
export function pressCheck(): Promise<number> {
  document.querySelector(".solved")?.remove();
  const start = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector(".solved")) resolve(performance.now() - start);
    });
    observer.observe(document.body, { childList: true, subtree: true });
    document.querySelector<HTMLElement>(".workbench-toolbar .primary")?.click();
  });
}
