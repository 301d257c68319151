import {
  editor,
  expect,
  test as onServer,
  panel,
  play,
  press,
  status,
  onPlainFiles as test,
  write,
} from "../support/browser.ts";

test("the opening program runs, beside its JavaScript", async ({ page }) => {
  await page.goto("/playground/");
  await expect(status(page)).toHaveText("Ran.");
  await page.getByRole("tab", { name: "JS Output" }).click();
  await expect(panel(page, "js")).toContainText("console.log(");
});

test("Belt loads, and values print as Node prints them", async ({ page }) => {
  await play(
    page,
    `Console.log((Belt.Set.Int.fromArray([2, 1])->Belt.Set.Int.toArray, Map.fromArray([("a", Ok(1n))])))`,
  );
  await expect(panel(page, "console")).toHaveText(
    "[ [ 1, 2 ], Map(1) { 'a' => { TAG: 'Ok', _0: 1n } } ]",
  );
});

test("a program of several files runs", async ({ page }) => {
  const tax =
    '// @filename: Tax.res\n@module("./rate.mjs") external rate: int = "rate"\nlet add = n => n * rate';
  await play(
    page,
    `Console.log(Tax.add(21))\n${tax}\n// @filename: rate.mjs\nexport const rate = 2`,
  );
  await expect(panel(page, "console")).toHaveText("42");
});

test("TypeScript calls a generated module, which uses Node's path and Buffer", async ({ page }) => {
  const files = `// @filename: Report.res
    @module("node:path") external extname: string => string = "extname"
    @scope("Buffer") @val external byteLength: string => int = "byteLength"
    @genType let describe = name => (extname(name), byteLength(name))
    // @filename: main.ts
    import { describe } from "./Report.gen.ts";
    const facts: [string, number] = describe("é.pdf");
    console.log(facts);`;
  await play(page, files);
  await expect(panel(page, "console")).toHaveText("[ '.pdf', 6 ]");
});

for (const source of [
  '@module("node:fs") external a: int = "a"',
  '@val external a: int = "process"',
]) {
  test(`${source} says that it needs Node`, async ({ page }) => {
    await play(page, `${source}\nConsole.log(a)`);
    await expect(panel(page, "console")).toContainText("this one with Node");
  });
}

test("a React program gets a live preview", async ({ page }) => {
  await play(
    page,
    `module Counter = {
    @react.component let make = () => {
      let (n, setN) = React.useState(() => 0)
      <button onClick={_ => setN(n => n + 1)}> {React.int(n)} </button>
    }
  }
  let app = <Counter />`,
  );
  const button = page.frameLocator("iframe:not([hidden])").getByRole("button");
  await button.click();
  await expect(button).toHaveText("1");
});

for (const [where, prefix] of [
  ["a worker", ""],
  ["a preview", "%raw(`document.body`)->ignore\n"],
]) {
  for (const [source, words] of [
    ["let n = ref(0); while true { n := 1 }", "endless loop"],
    ['while true { Console.log("a") }', "printed more than"],
  ]) {
    test(`in ${where}, ${source} is stopped and the page lives on`, async ({ page }) => {
      await play(page, prefix + source);
      await expect(panel(page, "console")).toContainText(words);
      await write(page, 'Console.log("alive")');
      await press(page, "Run");
      await expect(panel(page, "console")).toHaveText("alive");
    });
  }

  test(`in ${where}, a program reaches neither the site's server nor its storage`, async ({
    page,
    baseURL,
  }) => {
    const attempts = [
      `fetch("${baseURL}favicon.svg", { mode: "no-cors" })`,
      'indexedDB.open("a")',
      'self["par" + "ent"]["local" + "Storage"].length',
    ];
    const js = attempts.map(
      (attempt) =>
        `try { await ${attempt}; console.log("reached") } catch { console.log("refused") }`,
    );
    await play(page, `${prefix}%%raw(\`${js.join("\n")}\`)`);
    await expect(panel(page, "console")).toHaveText("refused\nrefused\nrefused\n");
  });
}

test("an error is underlined as it is typed, and explained", async ({ page }) => {
  await page.goto("/playground/");
  await write(page, 'let pair = ("é😀", missing)');
  await expect(page.locator(".cm-lintRange-error")).toHaveText("missing");
  await page.getByRole("tab", { name: "Problems (1)" }).click();
  await expect(panel(page, "problems").getByText("Explain")).toHaveAttribute(
    "href",
    /^\/errors\/./,
  );
  await write(page, "let name = “Ada”");
  await expect(panel(page, "problems")).toContainText("curly quote");
});

test("the editor formats, completes and shows types from the keyboard, and Tab leaves it", async ({
  page,
}) => {
  await play(page, "let   names=[1]");
  await editor(page).press("Shift+Alt+f");
  await expect(editor(page)).toHaveText("let names = [1]");
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("names->filterM");
  await expect(page.getByRole("option", { name: /^Array\.filterMap\b/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Home");
  await page.keyboard.press("ControlOrMeta+i");
  await expect(page.locator(".editor-tip")).toContainText("array<int>");
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();
});

onServer("a slow reply never overwrites a newer one", async ({ page }) => {
  // Only the service's replies can overtake each other.
  await page.addInitScript(() => Reflect.deleteProperty(window, "WebAssembly"));
  await play(page, "");
  const { promise: held, resolve: release } = Promise.withResolvers();
  await page.route("**/compile", async (route) => {
    if (route.request().postData().includes("older")) await held;
    await route.continue();
  });
  await write(page, 'Console.log("older")');
  await press(page, "Run");
  await write(page, 'Console.log("newer")');
  await press(page, "Run");
  await expect(panel(page, "console")).toHaveText("newer");
  release();
  await page.unrouteAll({ behavior: "wait" });
  await expect(panel(page, "js")).toContainText("newer");
  await expect(panel(page, "console")).toHaveText("newer");
});

test("a share link carries any text, and a damaged one leaves the draft alone", async ({
  page,
  browser,
}) => {
  await page.goto("/playground/");
  await write(page, 'Console.log("é 😀 </script>")');
  await press(page, "Share");
  await expect(page).toHaveURL(/#code=1\./);
  const friend = await browser.newPage();
  await friend.goto(page.url());
  await expect(panel(friend, "console")).toHaveText("é 😀 </script>");
  await friend.close();
  await page.goto(page.url().slice(0, -9));
  await expect(page.locator("[data-notice]")).toContainText("damaged");
  await expect(editor(page)).toContainText("😀");
});
