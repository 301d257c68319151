import { writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Page } from "playwright";
import { expect } from "vitest";
import type { Reader } from "../runner/reader.ts";
import type { Recipe, Step, Visit } from "../runner/recipe.ts";
import { onFreePort, prints, serversReady, withReact } from "./shared.ts";

const devServer: Visit = {
  section: "react/setup#running-a-development-server",
  ready: serversReady,
};

const main = "src/Main.res.mjs";

/**
 * Writes Main as the compiler does on a busy machine, with requests while the file is empty.
 * By default Vite ignores a change within 50 ms of the last one, and so keeps the empty module.
 */
async function rewriteSlowly({ address, path }: Reader, code: string): Promise<void> {
  const isServed = async (): Promise<boolean> =>
    (await (await fetch(`${address}/${main}`)).text()).includes("createRoot");
  // A busy machine can take longer than 50 ms over one round, which would hide the fault.
  for (let round = 0; round < 5; round++) {
    await setTimeout(200);
    writeFileSync(path(main), "");
    const deadline = Date.now() + 50;
    while ((await isServed()) && Date.now() < deadline);
    writeFileSync(path(main), code);
    await expect.poll(isServed, { timeout: 30_000, message: "Main is empty" }).toBe(true);
  }
}

/**
 * Counts to two, and rewords the component. A reload can follow a hot update, so the count is read
 * after a second edit. Each changes the text's length, which makes the compiler rewrite Main too.
 */
const countAfterEdits =
  (expected: number): Step =>
  async (reader) => {
    const { open, address, read, edit, stop } = reader;
    const mainCode = read(main);
    const page = await open(address);
    const button = page.getByRole("button");
    await button.click({ clickCount: 2 });
    await expect.poll(() => button.textContent()).toMatch(/: 2$/);
    for (const word of ["bag", "trolley"]) {
      edit("src/Basket.res", /your \w+/, `your ${word}`);
      await expect.poll(() => button.textContent()).toContain(word);
    }
    expect(await button.textContent()).toBe(`Apples in your trolley: ${expected}`);
    await page.close();
    await rewriteSlowly(reader, mainCode);
    await stop();
  };

const stateIsLostWithout = (setting: RegExp): Recipe => [
  { ...devServer, only: "files" },
  ({ edit }) => edit("vite.config.js", setting, ""),
  { ...devServer, only: "commands" },
  countAfterEdits(0),
];

async function buy(page: Page, quantity: string, answer: string): Promise<void> {
  await page.getByLabel("Quantity").fill(quantity);
  await page.getByRole("button", { name: "Buy" }).click();
  await expect.poll(() => page.locator("form").getByRole("status").textContent()).toBe(answer);
}

export const react: Record<string, Recipe> = {
  "React with Fast Refresh": [
    ...withReact,
    "react/setup#mounting-the-application",
    devServer,
    countAfterEdits(2),
    ...stateIsLostWithout(/\{ include.*? \}/),
    ...stateIsLostWithout(/skipUnchanged,/),
    "react/setup#building-for-production",
    ({ read }) => expect(read("dist/index.html")).toMatch(/assets\/index-.*\.js/),
  ],

  "React with Testing Library": [
    ...withReact,
    "react/testing#installing-testing-library",
    "react/testing#the-component",
    "react/testing#bindings",
    "react/testing#rendering-and-finding-elements",
    "react/testing#typing-clicking-and-waiting",
    "react/testing#testing-a-hook",
    "react/testing#running-the-tests",
    prints(/Tests +4 passed \(4\)/),
    (reader) => expect(reader.output).not.toMatch(/Warning|not wrapped in act/),
    ({ edit }) => edit("src/Voucher.res", "% off", "% on"),
    { section: "react/testing#running-the-tests", fails: true },
    prints(/1 failed \| 3 passed/),
    ({ edit }) => edit("vitest.config.js", /globals.*/, ""),
    { section: "react/testing#running-the-tests", fails: true },
    prints("Found multiple elements"),
  ],

  "Next.js": [
    onFreePort,
    "react/nextjs#creating-the-project",
    "react/nextjs#bindings",
    "react/nextjs#layouts-and-pages",
    "react/nextjs#server-functions",
    "react/nextjs#client-components",
    "react/nextjs#dynamic-routes",
    "react/nextjs#route-handlers",
    "react/server-components#file-based-routes",
    { section: "react/nextjs#running-the-development-server", ready: serversReady },
    async ({ open, address, edit }) => {
      const page = await open(`${address}/products/pen`);
      // Before hydration the form would be posted, and its answer would come in a new page.
      await page.waitForFunction(() => Object.keys(document.forms[0]).join().includes("react"));
      await buy(page, "2", "Ordered 2");
      edit("src/OrderForm.res", "Ordered", "Reserved");
      await expect.poll(() => page.locator("form").textContent()).toContain("Reserved 2");
      await page.close();
    },
    // A route's settings cannot come from another file.
    async (reader) => {
      reader.write("app/probe/settings.js", "export const revalidate = 60;");
      const lines = 'export { revalidate } from "./settings.js";\nexport default () => null;';
      reader.write("app/probe/page.js", lines);
      await expect.poll(async () => (await fetch(`${reader.address}/probe`)).status).toBe(500);
      await expect.poll(() => reader.output).toMatch(/revalidate.*re-?exported/);
      await reader.stop();
      reader.remove("app/probe");
    },
    { section: "react/nextjs#building-for-production", ready: serversReady },
    async ({ open, address }) => {
      const page = await open(address);
      expect(await page.title()).toBe("The stationery shop");
      await page.getByRole("link", { name: "Fountain pen" }).click();
      await buy(page, "4", "We have only 3");
      await buy(page, "0", "That is not an order");
      expect((await fetch(`${address}/products/quill`)).status).toBe(404);
      expect(await (await fetch(`${address}/api/products`)).json()).toHaveLength(2);
      expect(await (await fetch(`${address}/orders/A7`)).text()).toContain("<h1>Order A7</h1>");
    },
  ],
};
