// A reader's journey on plain files, in Firefox and in Safari's engine.
import { expect, test } from "@playwright/test";
import { toFragment } from "../../src/browser/playground/share-link.ts";
import { readCourse } from "../../src/course/exercises.ts";
import { type Driver, firefox, webKit } from "../support/other-browsers.ts";
import { type PlainHost, plainHost } from "../support/plain-host.ts";
import { endlessType } from "../support/runaways.ts";

const lessons = readCourse().filter(({ id }) => /\/(first-binding|tie-breaks|forms)$/.test(id));

for (const [name, launch] of Object.entries({ Firefox: firefox, WebKit: webKit })) {
  test.describe(name, () => {
    test.describe.configure({ mode: "default" });
    let browser: Driver;
    let host: PlainHost;

    test.beforeAll(async () => {
      browser = await launch();
      if (!browser) console.log(`${name} is not installed, so its tests are skipped.`);
      test.skip(!browser, `${name} is not installed.`);
      host = await plainHost("dist");
    });
    test.afterAll(async () => {
      await browser?.close();
      host?.close();
    });

    const inPage = (act, ...args: unknown[]) =>
      browser.evaluate(`(${act})(...${JSON.stringify(args)})`);
    const text = (selector: string) =>
      expect.poll(
        () =>
          inPage(
            (all) =>
              [...document.querySelectorAll(all)].map((each) => each.textContent).join("|") || null,
            selector,
          ).then((found) => found ?? ""),
        { timeout: 40_000 },
      );
    const printed = () => text("[data-panel=console]");

    async function open(route: string, ready = ".cm-content") {
      await browser.goto("about:blank");
      await browser.goto(host.url + route);
      await text(ready).not.toBe("");
    }

    async function press(label: string, position = 0) {
      await inPage(
        (wanted, index) => {
          document.querySelector("[data-next-click]")?.removeAttribute("data-next-click");
          const all = [...document.querySelectorAll("button")];
          const found = all.filter((each) => each.textContent === wanted)[index];
          found.setAttribute("data-next-click", "");
          found.scrollIntoView({ block: "center" });
        },
        label,
        position,
      );
      await browser.click("[data-next-click]");
    }

    const key = (init: object, position = 0) =>
      inPage(
        (fields, index) => {
          const editor = document.querySelectorAll(".cm-content")[index];
          editor.focus();
          editor.dispatchEvent(new KeyboardEvent("keydown", { ...fields, bubbles: true }));
        },
        init,
        position,
      );

    async function write(source: string, position = 0) {
      await key({ key: "a", ctrlKey: true }, position);
      await inPage(
        (pasted, index) => {
          const event = new Event("paste", { bubbles: true, cancelable: true });
          event.clipboardData = { getData: () => pasted };
          document.querySelectorAll(".cm-content")[index].dispatchEvent(event);
        },
        source,
        position,
      );
    }

    test("exercises are solved, whatever the locale, React's too", async () => {
      expect(lessons).toHaveLength(3);
      for (const { id, solution } of lessons) {
        await open(`tutorial/${id}/`);
        await write(solution);
        await press("Check");
        await text("[data-panel=checks]").toContain("Solved.");
      }
    });

    test("the playground formats, shows a type, completes and shares", async () => {
      await open(`playground/${toFragment("let   names=[1]")}`);
      await press("Format");
      await text(".cm-content").toBe("let names = [1]");
      await write("let names = [1]\nlet copy = names");
      await key({ key: "ArrowLeft" });
      await key({ key: "i", ctrlKey: true });
      await text(".editor-tip").toContain("array<int>");
      await write("let names = [1]\nnames->filterM");
      await key({ key: " ", ctrlKey: true });
      await text(".cm-tooltip-autocomplete").toContain("Array.filterMap");
      await press("Share");
      await text(".workbench-status").toBe("Link copied.");
    });

    for (const [where, prefix] of [
      ["a worker", ""],
      ["a preview", "%raw(`document.body`)->ignore\n"],
    ]) {
      test(`in ${where}, an error shows its message and no frames`, async () => {
        const source = 'Console.log([JsError.make("printed")])\nJsError.throwWithMessage("boom")';
        await open(`playground/${toFragment(prefix + source)}`);
        await text("[data-panel=console] samp").toBe("[\n  Error: printed\n]\n|Error: boom");
        await write(`${prefix}setTimeout(() => JsError.throwWithMessage("late"), 0)->ignore`);
        await press("Run");
        await text("[data-panel=console] samp").toBe("|Error: late");
        await write(`${prefix}setTimeout(() => throw(Failure("own")), 0)->ignore`);
        await press("Run");
        await printed().toContain("_1: 'own'");
      });
    }

    test("a runaway compile is stopped, and the next one works", async () => {
      await open(`playground/${toFragment(endlessType)}`);
      await text(".workbench-notices").toContain("The compiler was stopped");
      await write("Console.log(6 * 7)");
      await press("Run");
      await printed().toBe("42\n");
    });

    test("of two edited examples, only the stuck one is stopped", async () => {
      await open("manual/dicts/", ".js code-example [data-action=edit]");
      await expect.poll(() => browser.evaluate("document.readyState")).toBe("complete");
      await press("Edit", 0);
      await text(".workbench-status").toBe("Ran.");
      await write("%raw(`document.body`)->ignore");
      await press("Run");
      await text(".workbench-status").toBe("Ran.");
      await press("Edit", 1);
      await text(".workbench-status").toMatch(/^Ran\.\|.+\.$/);
      await write("%raw(`document.body`)->ignore\nlet n = ref(0); while true { n := 1 }", 1);
      await press("Run", 1);
      await printed().toContain("endless loop");
      await write(
        "await Promise.make((done, _) => setTimeout(done, 4000)->ignore)\nConsole.log(1)",
        1,
      );
      await press("Run", 1);
      await text(".workbench-status").toBe("Ran.|Ran.");
    });
  });
}
