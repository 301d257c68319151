import { expect, test } from "vitest";
import { ask, askBoth, wasmHost } from "../support/both-hosts.ts";
import { hungryType } from "../support/runaways.ts";

const wasm = await wasmHost();
const compile = (source: string, limits?: object) => ask(wasm, "compile", { source }, limits);

test.each([
  ["needed more than 128 MB of memory", hungryType, { memoryMb: 128 }],
  ["wrote more than 2 kB", `let f = () => {${"let a = 1\n".repeat(99)}}`, { outputBytes: 2000 }],
])("a compile that %s is stopped, and the next one works", async (reason, source, limits) => {
  expect(await compile(source, limits)).toEqual({
    error: `The compiler was stopped because it ${reason}.`,
  });
  expect(await compile("Console.log(1)")).toMatchObject({ js: "console.log(1);\n" });
});

test("nothing of one request is left for the next", async () => {
  await compile('@@config({flags: ["-w", "-26"]})\n// @filename: Tax.res\nlet rate = 1');
  expect(await compile("Console.log(Tax.rate)")).toMatchObject({ ok: false });
  expect((await compile("let f = () => {let a = 1\n2}")).diagnostics).toMatchObject([
    { warning: 26 },
  ]);
});

test.each([
  ["a message that names a library's file", "module A: {let useState: int} = React"],
  ["a message that wraps at a path", "module A: {let map: int} = Array"],
  ["a path in the output", "let later = () => %todo\nlet file = __FILE__\n@genType let a = 1"],
  ["an import of React's bindings", 'RescriptReactRouter.push("/")'],
  ["any text", '\ufefflet a = "é😀\0\ud800"\r\nlet b = “c”'],
  ["deep nesting", `let a = ${"[".repeat(300)}1${"]".repeat(300)}`],
  ["a long list", `let a = list{${"1,".repeat(3000)}}->List.length`],
  ["floats", "let a = [0.1 +. 0.2, 1e308 *. 10., 5e-324, 0x1.8p1, Int.toFloat(7) /. 3.]"],
])("both hosts agree on %s", async (_, source) => {
  const { wasm: inBrowser, native } = await askBoth(wasm, "compile", { source });
  expect(inBrowser).toEqual(native);
});
