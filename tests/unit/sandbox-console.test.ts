import { Console } from "node:console";
import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { nodeConsole } from "../../src/browser/sandbox/inside/console.ts";

test.each([
  (out) => out.log("%s has %d", "Ada", 3, { a: { b: { c: { d: 1n } } } }, new Map([[1, [2]]])),
  (out) => out.table([{ name: "Ada", age: 36 }, { name: "Grace", tags: [1, 2, 3, 4] }, 7]),
  (out) => out.table({ language: "ReScript", versions: [11, 12] }),
  (out) => out.table(new Map([["a", { b: 1, c: 2, d: 3 }]])),
  (out) => out.table(new Set(["a"])),
  (out) => out.table("text"),
  (out) => [out.group("outer"), out.warn("a\nb"), out.groupEnd(), out.count(), out.count()],
  (out) => out.assert(false, "no %s", "stock"),
])("the sandbox's console prints as Node's does (%#)", (use) => {
  const stream = new PassThrough();
  use(new Console(stream));
  let printed = "";
  use(
    nodeConsole(({ text }) => {
      printed += text;
    }),
  );
  expect(printed).toBe(stream.read(stream.readableLength).toString());
});

function printed(...values: unknown[]) {
  const texts = [];
  nodeConsole(({ text }) => texts.push(text)).log(...values);
  return texts.join("");
}

test("an error prints with its message and without frames, whichever engine made its stack", () => {
  const error = new TypeError("boom", { cause: new Error("why") });
  const stack = "make@blob:null/1:2:3\n@blob:null/1:4:5";
  error.stack = stack;
  expect(printed(error)).toBe("TypeError: boom {\n  [cause]: Error: why\n}\n");
  expect(error.stack).toBe(stack);
});

test("text that looks like a frame stays", () => {
  expect(printed("Lunch\n  at 12:30:00")).toBe("Lunch\n  at 12:30:00\n");
});
