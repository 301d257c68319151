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

const course = readCourse();
const [first, second] = course;
const route = `/tutorial/${first.id}/`;

async function solve(page, { id, solution }) {
  await page.goto(`/tutorial/${id}/`);
  await write(page, solution);
  await editor(page).press("ControlOrMeta+Enter");
  await expect(panel(page, "checks")).toContainText("Solved.");
}

// A chapter shares one page, as a new one takes longer to start than an exercise to solve.
for (const [chapter, exercises] of Map.groupBy(course, ({ id }) => id.split("/")[0])) {
  test(`each exercise of ${chapter} is passed by its solution`, async ({ page }) => {
    test.slow();
    for (const exercise of exercises) await test.step(exercise.id, () => solve(page, exercise));
  });
}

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
