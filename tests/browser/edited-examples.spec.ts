import {
  editor,
  expect,
  panel,
  press,
  status,
  onPlainFiles as test,
  write,
} from "../support/browser.ts";

async function edit(block) {
  await block.getByRole("button", { name: "Edit" }).click();
  await expect(status(block)).toHaveText("Ran.");
  return block;
}

test("an example that continues another prints only its own output, as on the page", async ({
  page,
}) => {
  await page.goto("/guides/binding-a-library/");
  const block = page
    .locator(`code-example[data-earlier]:not([data-earlier*='"prints":[]'])`)
    .filter({ has: page.getByRole("tab", { name: "Console" }) })
    .first();
  const shown = await block.locator(".example-panel samp").last().textContent();
  const [earlier] = JSON.parse(await block.getAttribute("data-earlier")).prints;
  await edit(block);
  await expect(panel(block, "console")).toHaveText(shown);

  await block.getByRole("button", { name: /^Show \d+ lines? from earlier/ }).click();
  await editor(block).press("ControlOrMeta+Home");
  await page.keyboard.press("End");
  await page.keyboard.type(" ");
  await press(block, "Run");
  await expect(panel(block, "console")).toContainText(earlier);
});

test("an example about a missing window says that the browser has one", async ({ page }) => {
  await page.goto("/interop/globals/");
  const block = await edit(page.locator("code-example", { hasText: "window->Option.isSome" }));
  await expect(panel(block, "console")).toContainText(/which has its own window.*Node.*true/);
});

const inPreview = "%raw(`document.body`)->ignore\n";
for (const [where, prefix] of [
  ["a worker", ""],
  ["a preview", inPreview],
]) {
  test(`an example stuck in ${where} stops no other`, async ({ page }) => {
    await page.goto("/manual/dicts/");
    const blocks = page.locator("code-example[data-mode=run][data-source]");
    const [preview, worker, stuck] = [0, 1, 5].map((index) => blocks.nth(index));
    const ticking =
      "let n = ref(0)\nsetInterval(() => for _ in 1 to 200 { n := n.contents + 1 }, 20)->ignore";
    for (const [block, source] of [
      [preview, inPreview + ticking],
      [worker, ticking],
      [stuck, `${prefix}let n = ref(0); while true { n := 1 }`],
    ]) {
      await write(await edit(block), source);
      await press(block, "Run");
    }
    await expect(panel(stuck, "console")).toContainText("endless loop");
    // For longer than any watchdog waits.
    await write(
      stuck,
      "await Promise.make((done, _) => setTimeout(done, 7000)->ignore)\nConsole.log(1)",
    );
    await press(stuck, "Run");
    await expect(panel(stuck, "console")).toHaveText("1");
    await expect(status(page)).toHaveText(["Ran.", "Ran.", "Ran."]);
  });
}

test("an example with preserved JSX runs", async ({ page }) => {
  await page.goto("/react/jsx/");
  const block = await edit(page.locator("code-example[data-source*='-bs-jsx-preserve']"));
  await expect(panel(block, "js")).toContainText("</");
});
