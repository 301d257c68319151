import { existsSync, readFileSync } from "node:fs";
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
import { cli, startServer } from "../support/command.ts";
import { type PlainHost, plainHost } from "../support/plain-host.ts";
import { childrenOf } from "../support/processes.ts";
import { tempDir } from "../support/temp-dir.ts";

test.describe.configure({ mode: "serial" });

let server: Awaited<ReturnType<typeof startServer>>;
let host: PlainHost;
let built: string;

// `npm start` makes a second build, under a sub-path. The first tests use its preview, and the rest
// put the build on a host that serves files and knows nothing else.
test.beforeAll(async () => {
  test.setTimeout(600_000);
  built = `${tempDir()}/handbook`;
  const env = { OUT_DIR: built, BASE_PATH: "/handbook", SITE_URL: "https://example.org" };
  server = await startServer([process.execPath, "scripts/start.ts", "--port", "0"], { env });
  host = await plainHost(built, "/handbook/");
});

test.afterAll(async () => {
  host?.close();
  await server?.stop();
});

async function expectSearchToWork(page, site: string) {
  for (const [query, route] of [
    ["Dict.get", "api/dict/#get"],
    ["somebody writes about classes", "manual/dicts/#inherited-keys"],
  ]) {
    await page.goto(`${site}search/?q=${query}`);
    await page.locator(`[data-search-results] a[href="/handbook/${route}"]`).click();
    await expect(page.locator("h1")).toContainText("Dict");
  }
}

async function expectExerciseToWork(page, site: string, id: string) {
  await page.goto(`${site}tutorial/${id}/`);
  await write(page, readCourse().find((exercise) => exercise.id === id).solution);
  await press(page, "Check");
  await expect(panel(page, "checks")).toContainText("Solved.");
}

test("npm start serves every part of the site at once, and then its build", async ({
  page,
  context,
  request,
}) => {
  test.setTimeout(1_800_000);
  const left = await context.newPage();
  await left.goto(`${server.url}start/introduction/`);
  await expect(left.locator("script[src*='@vite/client']")).toBeAttached();
  await expectSearchToWork(page, server.url);
  await expectExerciseToWork(page, server.url, "react/state");
  await play(page, "Console.log(2 ** 3)", server.url);
  await expect(panel(page, "console")).toHaveText("8");
  // A reader who leaves while a page is on its way must not end the server.
  await request.get(`${server.url}api/map/`, { timeout: 20 }).catch(() => {});
  const rebound = await request.get(server.url, { headers: { Host: "example.org" } });
  expect(rebound.status()).toBe(403);

  expect(await server.says(/The build (?:is done|failed)/)).toBe("The build is done");
  const reply = await page.goto(`${server.url}manual/dicts/`);
  expect(await reply.text()).toBe(readFileSync(`${built}/manual/dicts/index.html`, "utf8"));
  // A page from the preview can still load its editor.
  await left.getByRole("button", { name: "Edit" }).first().click();
  await expect(status(left)).toHaveText("Ran.");

  const children = childrenOf(server.pid);
  if (process.platform === "linux") expect(children).not.toEqual([]);
  expect(await server.stop("SIGINT")).toBe(0);
  await expect.poll(() => children.filter((pid) => existsSync(`/proc/${pid}`))).toEqual([]);
});

test("addresses for crawlers carry the site's URL and its sub-path", () => {
  const address = "https://example.org/handbook/manual/dicts/";
  for (const file of ["sitemap-0.xml", "llms.txt", "llms-full.txt"]) {
    expect(readFileSync(`${built}/${file}`, "utf8"), file).toContain(address);
  }
  expect(readFileSync(`${built}/manual/dicts/index.html`, "utf8")).toContain(
    `rel="canonical" href="${address}"`,
  );
});

test("search finds names and prose under the sub-path", ({ page }) =>
  expectSearchToWork(page, host.url));

test("under the sub-path, exercises are solved, React's too", async ({ page }) => {
  for (const id of [readCourse()[0].id, "react/state"])
    await expectExerciseToWork(page, host.url, id);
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
    [process.execPath, "scripts/astro.ts", "dev", "--host", "127.0.0.1", "--port", `${sitePort}`],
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
