import { expect, test } from "vitest";
import { checkPage, fence } from "../support/check-page.ts";

async function quoting(info: string, files: Record<string, string | Uint8Array>) {
  const [record] = await checkPage(fence(info), "page.md", files);
  return record;
}

test("a quoted file sees the sources beside it, with no project around them", async () => {
  const record = await quoting('res file="Main.res"', {
    "Main.res": "Console.log(Cart.total) // => 12",
    "cart.res": "let total = 4 * Tax.rate",
    "Tax.res": '@module("./rate.js") external rate: int = "rate"',
    "rate.js": 'export { rate } from "./table.mjs"',
    "table.mjs": "export const rate = 3",
  });
  expect(record).toMatchObject({ status: "ok", stdout: "12\n" });
});

test("a quoted TypeScript file sees the sources beside it", async () => {
  const record = await quoting('ts file="main.ts"', {
    "main.ts":
      'import { add } from "./Tax.gen.ts";\nimport { price } from "./price";\nconsole.log(add(price));',
    "price.ts": "export const price: number = 5;",
    "Tax.res": "@genType let add = price => price * 2",
  });
  expect(record).toMatchObject({ status: "ok", stdout: "10\n" });
});

test("a quoted file must fit its interface", async () => {
  const files = { "Tax.res": "let rate = 2", "Tax.resi": "let rate: string" };
  expect((await quoting('res file="Tax.res"', files)).message).toContain("does not match");
});

test("a wrong file that the quoted one does not use counts only in a project", async () => {
  const files = { "src/Good.res": "let a = 1", "src/Bad.res": "let b: int = 1." };
  const info = 'res file="src/Good.res"';
  expect((await quoting(info, files)).status).toBe("ok");
  expect((await quoting(info, { ...files, "rescript.json": "{}" })).status).toBe("failed");
});

test.each([
  ["an error", 'let a = 1\n\nlet b: int = "x"'],
  ["a warning", "let a = 1\n\nlet b = unused => 1"],
  ["a false claim", "let a = 1\n\nConsole.log(a) // => 2"],
  ["another encoding", Buffer.from("let a = 1\n\n// café", "latin1")],
])("%s in a quoted file is placed at the fence, and at its own line", async (_, source) => {
  for (const info of ['res file="Bad.res"', 'res file="Bad.res" from="let a"']) {
    const { message } = await quoting(info, { "Bad.res": source });
    expect(message).toMatch(/^page\.md:1:1: Bad\.res:3: expected/);
  }
});

test("an error in a source beside the quoted file names that source", async () => {
  const files = { "src/Main.res": "Console.log(Bad.b)", "src/Bad.res": '\nlet b: int = "x"' };
  const { message } = await quoting('res file="src/Main.res"', files);
  expect(message).toMatch(/^page\.md:1:1: src\/Bad\.res:2: expected/);
});
