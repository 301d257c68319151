import { mkdirSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import {
  editor,
  expect,
  panel,
  play,
  press,
  status,
  onPlainFiles as test,
  write,
} from "../support/browser.ts";
import { output, start } from "../support/command.ts";
import { copyInto, declaredPackages } from "../support/example-project.ts";
import { tempDir } from "../support/temp-dir.ts";

const menu = (page) => page.getByRole("combobox", { name: "Starting programs" });
const preview = (page) => page.frameLocator("iframe:not([hidden])");
const unwrapping = `let half = n => mod(n, 2) == 0 ? Ok(n / 2) : Error("odd")
let quarter = n => {
  let? Ok(h) = half(n)
  let unused = 1
  half(h)
}
Console.log(quarter(8))`;

test("every starting program runs, and the draft outlasts them", async ({ page }) => {
  await page.goto("/playground/");
  await write(page, "let mine = 1");
  const programs = JSON.parse(
    await page.locator("[data-playground]").getAttribute("data-playground"),
  );
  expect(programs.length).toBeGreaterThanOrEqual(8);
  for (const { title, source } of programs) {
    await menu(page).selectOption(title);
    await expect(editor(page)).toContainText(source.split("\n")[0]);
    await expect(status(page)).toHaveText("Ran.");
    await expect(panel(page, "problems")).toHaveText("No problems.");
  }
  await write(page, "let edited = 2");
  await menu(page).selectOption("My draft");
  await expect(editor(page)).toHaveText("let mine = 1");
  await page.goBack();
  await expect(editor(page)).toHaveText("let edited = 2");
});

test("settings change the compile, are kept, and travel with a link", async ({ page, browser }) => {
  await page.goto("/playground/");
  await write(page, `${unwrapping}\nlet app = <b> {React.string("Hi")} </b>`);
  await expect(panel(page, "problems")).toContainText("Experimental feature not enabled");
  await press(page, "Settings");
  await page.getByLabel("LetUnwrap").check();
  await expect(panel(page, "problems")).toContainText("Warning number 26");
  await page.getByLabel("Treat warnings as errors").check();
  await expect(panel(page, "problems")).toContainText("configured as error");
  await page.getByLabel("Turn on or off").fill("-26 -");
  await expect(page.getByLabel("Turn on or off")).toHaveAttribute("aria-invalid", "true");
  await page.getByLabel("Turn on or off").fill("-26");
  await page.getByLabel("Preserve JSX").check();
  await page.reload();
  await expect(panel(page, "js")).toContainText("<b>");
  await press(page, "Share");
  await expect(page).toHaveURL(/#code=2\./);

  const friend = await browser.newPage();
  await friend.goto(page.url());
  await expect(preview(friend).getByText("Hi")).toBeVisible();
  await expect(panel(friend, "problems")).toHaveText("No problems.");
  await expect(panel(friend, "js")).toContainText("<b>");
  await menu(friend).selectOption("My draft");
  await expect(friend.getByLabel("Preserve JSX")).not.toBeChecked();
  await friend.close();
});

/** Unzips the download, with the checkout's packages in place of `npm install`. */
async function downloadProject(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download as project"),
  ]);
  const cwd = `${tempDir(unzipSync(readFileSync(await download.path())))}/rescript-playground`;
  mkdirSync(`${cwd}/node_modules/.bin`, { recursive: true });
  for (const name of Object.keys(declaredPackages(cwd))) copyInto(name, `${cwd}/node_modules`);
  return cwd;
}

test("a downloaded project keeps the settings, and npm start runs it", async ({ page }) => {
  await play(page, unwrapping);
  await press(page, "Download as project");
  await expect(status(page)).toHaveText("Does not compile.");
  await press(page, "Settings");
  await page.getByLabel("LetUnwrap").check();
  const cwd = await downloadProject(page);
  expect(await output(["npm", "start"], { cwd })).toContain("{ TAG: 'Ok', _0: 2 }");
});

test("a downloaded project has each file, TypeScript's too, and the packages that they import", async ({
  page,
}) => {
  await play(
    page,
    `// @filename: Config.res
@module("yaml") external parse: string => {"port": int} = "parse"
@genType let port = parse("port: 8080")["port"]
// @filename: main.ts
import path from "path";
import { port } from "./Config.gen.ts";
console.log(path.extname("a.md"), port satisfies number);`,
  );
  const cwd = await downloadProject(page);
  expect(await output(["npm", "start"], { cwd })).toContain(".md 8080");
});

test("a downloaded React program is served as a page", async ({ page }) => {
  await page.goto("/playground/");
  await menu(page).selectOption("A React counter");
  await expect(preview(page).getByRole("button")).toBeVisible();
  await press(page, "Settings");
  await page.getByLabel("Preserve JSX").check();
  const server = start(["npm", "start"], { cwd: await downloadProject(page), detached: true });
  try {
    let log = "";
    server.stderr.on("data", (chunk) => {
      log += chunk;
    });
    await expect.poll(() => log, { timeout: 60_000 }).toMatch(/http:\S+/);
    await page.goto(/http:\/\/[\d.:]+/.exec(log)[0]);
    await press(page, "Add 5");
    await expect(page.getByText("The count is 5.")).toBeVisible();
  } finally {
    process.kill(-server.pid);
  }
});
