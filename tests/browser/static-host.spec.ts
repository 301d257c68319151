import { readFileSync } from "node:fs";
import { readCourse } from "../../src/course/exercises.ts";
import {
  editor,
  expect,
  freePort,
  panel,
  play,
  press,
  status,
  test,
  write,
} from "../support/browser.ts";
import { cli, output, startServer } from "../support/command.ts";
import { type PlainHost, plainHost } from "../support/plain-host.ts";
import { tempDir } from "../support/temp-dir.ts";

test.describe.configure({ mode: "serial" });

const astro = [process.execPath, "scripts/astro.ts"];
let host: PlainHost;
let built: string;

// A second build, under a sub-path, on a host that serves files and knows nothing else.
test.beforeAll(async () => {
  test.setTimeout(1_800_000);
  built = `${tempDir()}/handbook`;
  const env = { OUT_DIR: built, BASE_PATH: "/handbook", SITE_URL: "https://example.org" };
  await output([...astro, "build", "--force"], { env });
  host = await plainHost(built, "/handbook/");
});

test.afterAll(() => host?.close());

test("addresses for crawlers carry the site's URL and its sub-path", () => {
  const address = "https://example.org/handbook/manual/dicts/";
  for (const file of ["sitemap-0.xml", "llms.txt", "llms-full.txt"]) {
    expect(readFileSync(`${built}/${file}`, "utf8"), file).toContain(address);
  }
  expect(readFileSync(`${built}/manual/dicts/index.html`, "utf8")).toContain(
    `rel="canonical" href="${address}"`,
  );
});

test("search finds names and prose under the sub-path", async ({ page }) => {
  for (const [query, route] of [
    ["Dict.get", "api/dict/#get"],
    ["somebody writes about classes", "manual/dicts/#inherited-keys"],
  ]) {
    await page.goto(`${host.url}search/?q=${query}`);
    await page.locator(`[data-search-results] a[href="/handbook/${route}"]`).click();
    await expect(page.locator("h1")).toContainText("Dict");
  }
});

test("under the sub-path, exercises are solved, React's too", async ({ page }) => {
  const course = readCourse();
  for (const { id, solution } of [course[0], course.find(({ id }) => id === "react/state")]) {
    await page.goto(`${host.url}tutorial/${id}/`);
    await write(page, solution);
    await press(page, "Check");
    await expect(panel(page, "checks")).toContainText("Solved.");
  }
});

test("under the sub-path, an example is edited, formatted and completed", async ({ page }) => {
  await page.goto(`${host.url}manual/dicts/`);
  await page.getByRole("button", { name: "Edit" }).first().click();
  await expect(status(page)).toHaveText("Ran.");
  await write(page, "let   names=[1]");
  await press(page, "Format");
  await expect(editor(page)).toHaveText("let names = [1]");
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("names->filterM");
  await expect(page.getByRole("option", { name: /^Array\.filterMap\b/ })).toBeVisible();
});

test("the footer leads to the licences, and to the compiler's exact source", async ({ page }) => {
  await page.goto(`${host.url}manual/dicts/`);
  await page.locator("footer").getByRole("link", { name: "Licences" }).click();
  await expect(page.getByRole("link", { name: /^tag v12/ })).toHaveAttribute(
    "href",
    /\/tree\/v12\.\d+\.\d+$/,
  );
  for (const text of ["GNU LESSER GENERAL PUBLIC LICENSE", "OCaml Core System", "Rich Felker"]) {
    await expect(page.locator("main")).toContainText(text);
  }
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "download the translator's source" }).click();
  expect(await (await download).failure()).toBeNull();
});

// The development server reads the same setting as a build, and starts in a fraction of the time.
test("with PUBLIC_COMPILER_URL, programs compile on that origin and run here", async ({ page }) => {
  const [sitePort, servicePort] = [await freePort(), await freePort()];
  const PUBLIC_COMPILER_URL = `http://127.0.0.1:${servicePort}`;
  const site = await startServer(
    [...astro, "dev", "--host", "127.0.0.1", "--port", `${sitePort}`],
    {
      env: { PUBLIC_COMPILER_URL, NO_COLOR: "1" },
    },
  );
  const ALLOWED_ORIGINS = `http://127.0.0.1:${sitePort}`;
  const service = await startServer([...cli, "--port", `${servicePort}`], {
    env: { ALLOWED_ORIGINS },
  });
  try {
    const asked = page.waitForRequest(`${PUBLIC_COMPILER_URL}/compile`, { timeout: 90_000 });
    await play(page, "Console.log(6 * 7)", `${ALLOWED_ORIGINS}/`);
    await asked;
    await expect(panel(page, "console")).toHaveText("42", { timeout: 60_000 });
  } finally {
    await Promise.all([service.stop(), site.stop()]);
  }
});
