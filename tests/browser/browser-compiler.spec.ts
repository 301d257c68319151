import { existsSync } from "node:fs";
import {
  editor,
  expect,
  onPlainFiles,
  test as onServer,
  panel,
  play,
  press,
  status,
  write,
} from "../support/browser.ts";
import { endlessType } from "../support/runaways.ts";

const test = onPlainFiles;
const lesson = "/tutorial/values-and-functions/first-binding/";
const notices = (page) => page.locator(".workbench-notices");
const isCompiler = (route: string) => /\/bsc\.[\w-]{8}\.bin$/.test(route);
const heavy = (host) =>
  host.sent
    .flatMap(
      ({ route }) => /^\/_astro\/(bsc|rescript-editor-analysis|worker)\b/.exec(route)?.[1] ?? [],
    )
    .sort();

test("the build writes .nojekyll", () => expect(existsSync("dist/.nojekyll")).toBe(true));

test("each tool is fetched when it is first needed, and once", async ({ page, host }) => {
  await page.goto("/manual/dicts/", { waitUntil: "networkidle" });
  expect(heavy(host)).toEqual([]);
  await page.getByRole("button", { name: "Edit" }).first().dispatchEvent("click");
  await expect(status(page)).toHaveText("Ran.");
  await press(page, "Format");
  await expect(status(page)).toHaveText("Formatted.");
  expect(heavy(host)).toEqual(["bsc", "worker"]);
  await page.locator(".cm-content").getByText("get", { exact: true }).first().hover();
  await expect(page.locator(".editor-tip")).toContainText("option<int>");
  expect(heavy(host)).toEqual(["bsc", "rescript-editor-analysis", "worker"]);
  await play(page, "Console.log(6 * 7)");
  await expect(panel(page, "console")).toHaveText("42");
  expect(host.sent.filter(({ route }) => isCompiler(route))).toHaveLength(1);
});

test("while the compiler loads, the reader sees that, and can type and press Check", async ({
  page,
  host,
}) => {
  const { promise: held, resolve: release } = Promise.withResolvers();
  host.tamper = (route, file) => (isCompiler(route) ? held.then(() => file) : file);
  await page.goto(lesson);
  await expect(
    page.getByRole("progressbar", { name: /^Loading the compiler: 0\.0 of \d\.\d MB/ }),
  ).toBeVisible();
  await write(page, "let mine = 1");
  await expect(editor(page)).toHaveText("let mine = 1");
  await press(page, "Check");
  release();
  await expect(panel(page, "checks")).toContainText("The checks look for");
  await expect(page.getByRole("progressbar")).toBeHidden();
});

for (const [how, isHit, spoil] of [
  ["was cut short", isCompiler, (file) => file.subarray(0, 1_000_000)],
  ["failed", isCompiler, (file) => file.subarray(0, 0)],
  ["arrived damaged", isCompiler, (file) => Buffer.alloc(file.length)],
  ["failed", (route) => route.startsWith("/_astro/worker"), (file) => file.subarray(0, 10)],
]) {
  test(`a download that ${how} says so, and can be tried again (${isHit.name || "worker"})`, async ({
    page,
    host,
  }) => {
    host.tamper = (route, file) => (isHit(route) ? spoil(file) : file);
    await play(page, "Console.log(6 * 7)");
    await expect(notices(page)).toContainText(`The download of the compiler ${how}`);
    host.tamper = undefined;
    await press(page, "Try again");
    await expect(panel(page, "console")).toHaveText("42");
    await expect(page.getByRole("button", { name: "Try again" })).toBeHidden();
  });
}

test("without the analysis tool, the reader is told, and programs still run", async ({
  page,
  host,
}) => {
  host.tamper = (route, file) => (route.includes("analysis") ? file.subarray(0, 1000) : file);
  await play(page, "let total = 6 * 7\nConsole.log(total)");
  await expect(status(page)).toHaveText("Ran.");
  await editor(page).press("ControlOrMeta+i");
  await expect(notices(page)).toContainText("The download of hover and completion was cut short");
  await write(page, "Console.log(1)");
  await press(page, "Run");
  await expect(panel(page, "console")).toHaveText("1");
});

test("a runaway compile ends its worker while the page answers, and the next one works", async ({
  page,
}) => {
  const started = page.waitForEvent("worker");
  await play(page, endlessType);
  const ended = (await started).waitForEvent("close");
  await page.getByRole("tab", { name: "Problems" }).click();
  await expect(status(page)).toHaveText("Compiling…");
  await expect(notices(page)).toContainText("stopped because it took longer than 5 s");
  await ended;
  await write(page, "Console.log(6 * 7)");
  await press(page, "Run");
  await expect(panel(page, "console")).toHaveText("42");
});

test("the service's limits on a source hold in the browser", async ({ page }) => {
  await page.goto("/playground/");
  for (const [source, words] of [
    [`// ${"é".repeat(50_000)}`, "larger than the limit of 100 kB"],
    ['@@config({flags: ["-ppx", "rm"]})', "@@config cannot set -ppx"],
  ]) {
    await write(page, source);
    await press(page, "Run");
    await expect(notices(page)).toContainText(words);
  }
});

const withoutWebAssembly = (page) =>
  page.addInitScript(() => Reflect.deleteProperty(window, "WebAssembly"));

test("with neither WebAssembly nor a service, a lesson reads, keeps its draft, and says why", async ({
  page,
  host,
}) => {
  await withoutWebAssembly(page);
  await page.goto(lesson);
  await expect(notices(page)).toContainText("The compiler needs WebAssembly");
  await page.getByText("Solution", { exact: true }).click();
  await expect(page.locator("details.solution pre")).toBeVisible();
  await write(page, "let mine = 1");
  await page.reload();
  await expect(editor(page)).toHaveText("let mine = 1");
  expect(heavy(host)).toEqual([]);
});

onServer(
  "a service beside the site is used only where WebAssembly cannot run",
  async ({ page }) => {
    const posts = [];
    page.on(
      "request",
      (request) => request.method() === "POST" && posts.push(new URL(request.url()).pathname),
    );
    await play(page, "Console.log(6 * 7)");
    await expect(panel(page, "console")).toHaveText("42");
    expect(posts).toEqual([]);
    await withoutWebAssembly(page);
    await page.reload();
    await expect(panel(page, "console")).toHaveText("42");
    expect(posts).toEqual(["/compile"]);
  },
);
