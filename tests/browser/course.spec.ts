import { readCourse } from "../../src/course/exercises.ts";
import {
  editor,
  expect,
  panel,
  press,
  status,
  onPlainFiles as test,
  write,
} from "../support/browser.ts";
import { isExhaustive } from "../support/sample.ts";

const course = readCourse();
const [first, second] = course;
const route = `/tutorial/${first.id}/`;

const exercise = (id: string) => course.find((each) => each.id === id);

async function check(page, answer: string, words: string | RegExp) {
  await write(page, answer);
  await editor(page).press("ControlOrMeta+Enter");
  await expect(panel(page, "checks")).toContainText(words);
}

async function solve(page, { id, solution }) {
  await page.goto(`/tutorial/${id}/`);
  await check(page, solution, "Solved.");
}

/** What a reader must see as a lesson opens on a laptop. */
async function expectInView(page) {
  await expect(page.getByRole("heading", { name: "Task", exact: true })).toBeInViewport();
  await expect(page.locator(".task")).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".cm-activeLine")).toBeInViewport();
  const tooWide = await page
    .locator("article pre")
    .evaluateAll((all) => all.filter((pre) => pre.scrollWidth > pre.clientWidth).length);
  expect(tooWide).toBe(0);
}

// As a reader goes, from one lesson to the next, which keeps the compiler that the first started.
const parts = Map.groupBy(course, (_, index) => Math.floor((4 * index) / course.length));
for (const [part, quarter] of parts) {
  const exercises = isExhaustive ? quarter : quarter.slice(0, 3);
  test(`exercises of quarter ${part + 1} open well, and their solutions pass @sweep`, async ({
    page,
  }) => {
    test.setTimeout(900_000);
    await page.setViewportSize({ width: 1440, height: 900 });
    await page.goto(`/tutorial/${exercises[0].id}/`);
    for (const { id, solution } of exercises) {
      await test.step(id, async () => {
        await expect(page.locator("[data-rubric]")).toHaveAttribute("data-id", id);
        await expectInView(page);
        await check(page, solution, "Solved.");
        await page.locator(".solved a").click();
      });
    }
  });
}

test("moving between lessons keeps the compiler, the drafts and the Back button", async ({
  page,
}) => {
  let workers = 0;
  page.on("worker", (worker) => {
    if (!worker.url().startsWith("blob:")) workers++;
  });
  await solve(page, first);
  await page.locator("[rel=next]").click();
  await expect(page).toHaveURL(`/tutorial/${second.id}/`);
  await expect(page.locator("h1")).toBeFocused();
  await expect(page).toHaveTitle(new RegExp(await page.locator("h1").innerText()));
  await check(page, "let mine = 1", "The checks look for");
  await page.goBack();
  await expect(panel(page, "checks")).toContainText("You solved this one before.");

  await press(page, "Compare with ours");
  const lastLine = first.solution.trim().split("\n").at(-1);
  for (const name of ["Your answer", "Our solution"]) {
    await expect(page.getByRole("dialog").getByLabel(name)).toContainText(lastLine);
  }
  await page.keyboard.press("Escape");
  await page.goForward();
  await expect(editor(page)).toHaveText("let mine = 1");
  expect(workers).toBe(1);
});

test("a React exercise opens on its preview, and objects to a missing key or to magic", async ({
  page,
}) => {
  const { id, solution } = exercise("react/rendering-arrays");
  await page.goto(`/tutorial/${id}/`);
  await expect(panel(page, "preview")).toBeVisible();
  await write(page, solution);
  await expect(panel(page, "preview").frameLocator("iframe:visible").locator("li")).toHaveCount(2);
  await check(page, solution.replace(/ key=\{.*?\}/, ""), "React warned about keys");
  await expect(panel(page, "checks")).not.toContainText("Solved.");
  await check(page, `${solution}\nlet one: int = Obj.magic(1.)`, "turns the type checker off");
  await expect(status(page)).toContainText("not solved yet");
});

test("on a phone Check is in reach, and a project's earlier steps are folded", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto("/tutorial/json-decoder/a-whole-order/");
  const button = page.getByRole("button", { name: "Check", exact: true });
  await expect(button).toBeInViewport({ ratio: 1 });
  await expect(page.locator("h1")).toBeInViewport();
  await expect(editor(page)).not.toContainText("let optionalField");
  await editor(page)
    .getByRole("button", { name: /lines from earlier/ })
    .first()
    .click();
  await expect(editor(page)).toContainText("type decoder");
  await expect(button).toBeInViewport({ ratio: 1 });
});

test("an exercise opens by saying how to check it", async ({ page }) => {
  await page.goto(route);
  await expect(panel(page, "checks").getByText("Press Check")).toBeVisible();
});

test("each kind of wrong answer is told apart", async ({ page }) => {
  await page.goto(route);
  for (const [answer, words] of [
    [first.starter, "The checks look for footer"],
    [first.wrongs[0].text, /Failed: .*Expected.*Actual/],
    ['let shop: int = "a"', /expected to have type: int/],
    [`${first.solution}\nlet n = ref(0); while true { n := 1 }`, "endless loop"],
  ]) {
    await write(page, answer);
    await press(page, "Check");
    await expect(panel(page, "checks")).toContainText(words);
    await expect(panel(page, "checks")).not.toContainText(/Solved|Checks\.res/);
  }
});

test("a draft survives a reload, follows into another tab, and its reset can be undone", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto(route);
  await page.goto(route);
  await write(page, "let mine = 1");
  await expect(editor(other)).toHaveText("let mine = 1");
  await page.reload();
  await press(page, "Reset");
  await expect(editor(page)).toContainText("Corner Books");
  await press(page, "Undo reset");
  await expect(editor(page)).toHaveText("let mine = 1");
});

test("the overview shows progress, which can be exported, reset, restored and imported", async ({
  page,
}) => {
  await solve(page, first);
  await page.goto("/tutorial/");
  const count = page.locator("#count");
  await expect(page.getByRole("link", { name: /^Continue/ })).toHaveAttribute(
    "href",
    `/tutorial/${second.id}/`,
  );
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
  for (const [control, solved] of [
    ["Reset all", 0],
    ["Undo", 1],
    ["Reset all", 0],
  ]) {
    await press(page, control);
    await expect(count).toHaveText(`${solved} of ${course.length} solved`);
  }
  await page.locator("[type=file]").setInputFiles("package.json");
  await expect(page.locator("[data-notice]")).toContainText("Nothing was changed");
  await page.locator("[type=file]").setInputFiles(await download.path());
  await expect(count).toHaveText(`1 of ${course.length} solved`);
});

test("with storage blocked there is a notice, and exercises still work", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await solve(page, first);
  await expect(status(page)).toContainText("checks pass");
  await expect(page.locator("[data-notice]")).toContainText("not saved");
});
