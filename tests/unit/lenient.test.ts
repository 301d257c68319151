import { describe, expect, test } from "vitest";
import { checkWith, fence } from "../support/check-page.ts";

const check = (...fences: string[]) => checkWith({ lenient: true }, ...fences);
const res = (...lines: string[]) => fence("rescript", ...lines);

describe.each([
  ["res", "1 + 2", "3", "4"],
  ["res", '"a" ++ "b"', '"ab"', '"ba"'],
  ["res", '"a" ++ "b"', "ab", "ba"],
  ["res", "[1, 2]->Array.map(n => n * 2)", "[2, 4]", "[2, 5]"],
  ["res", "[1]->Array.get(0)", "Some(1)", "None"],
  ["res", "(Ok(1.): result<float, string>)", "Ok(1.)", 'Error("no")'],
  ["res", "type t = {n: int}\n{n: 1}", "{n: 1}", "{n: 2}"],
  ["res", "Set.fromArray([1])", "Set.fromArray([1, 1])", "Set.fromArray([2])"],
  ["res", "let total = 2 * 2", "4", "four"],
  ["res", 'Console.log("a")', "a", "()"],
  ["res", 'JSON.parseOrThrow("{")', "throws", "null"],
  ["ts", "[1, 2].map((n) => ({ n }))", "[{n: 1}, {n: 2}]", "[{n: 1}]"],
])("the value of %s %j", (lang, code, right, wrong) => {
  test("may be claimed", async () => {
    expect((await check(fence(lang, `${code} // => ${right}`))).failures).toBe("");
  });
  test("is checked", async () => {
    expect((await check(fence(lang, `${code} // => ${wrong}`))).statuses).toEqual(["failed"]);
  });
});

test("a bare expression and a warning fail only by default", async () => {
  const page = [res("1 + 2"), res("let f = n => switch n { | 1 => 1 }")];
  expect((await checkWith({}, ...page)).statuses).toEqual(["failed", "failed"]);
  expect(await check(...page)).toMatchObject({
    failures: "",
    notices: [expect.stringMatching(/^5: .*warning 8/)],
  });
  expect((await checkWith({ lenient: true, strict: true }, ...page)).statuses).toEqual([
    "ok",
    "failed",
  ]);
});

test.each([
  ['panic("no stock") // throws', "ok"],
  ['panic("no stock")\n// Panic! no stock', "ok"],
  ['panic("no stock") // never throws', "failed"],
  ['panic("no stock") // the total', "failed"],
  ['panic("no stock")\n\n// This throws:\npanic("again")', "failed"],
  ['panic("no stock") // throws\n1 // => 2', "failed"],
])("an exception is allowed where a comment foretells it: %j", async (code, status) => {
  expect((await check(res(code))).statuses).toEqual([status]);
});

test.each([
  ["res {1,3} showLineNumbers", "let a = 1", "ok"],
  ["res{1}", "let a: string = 1", "failed"],
  ['res example title="A b" file=a.res', "let a = 1", "ok"],
  ['res example throws="x"', "let a = 1", "failed"],
  ["res sig", "let a: int", "ok"],
  ["res sig", "let a: money", "failed"],
  ["res nocheck", "let", "skipped"],
  ["res,ignore", "let", "skipped"],
  ["ts ignore", "let", "skipped"],
  ["res no_run", 'panic("x") // => 1', "ok"],
  ["res no_run", "let a: string = 1", "failed"],
])("the fence %s around %j is %s", async (info, code, status) => {
  expect((await check(fence(info, code))).statuses).toEqual([status]);
});

describe("a fence sees from those above it", () => {
  test.each([
    ["values, through another fence", res("let a = 1"), res("let b = a + 1"), res("b // => 2")],
    ["the latest of a name", res("let a = 1; let b = 1"), res("let a = 2"), res("b + a // => 3")],
    [
      "types that were defined twice",
      res("type t = A"),
      res("type t = B({n: int})"),
      res("let b: t = B({n: 1})"),
    ],
    [
      "the record that has all its fields",
      res("type t = {a: int, b: int}"),
      res("type u = {a: int}"),
      res("{a: 1, b: 2}"),
    ],
    ["modules and exceptions", res("module M = { exception E }", "exception F"), res("[M.E, F]")],
    [
      "what they open",
      res("open Belt.Array", "let a = range(1, 2)"),
      res("keep([1], n => n > 0) // => [1]"),
    ],
    ["a titled module", fence('res title="src/Cart.res"', "let a = 1"), res("Cart.a // => 1")],
    ["a named file", res("// @filename: Cart.res", "let a = 1"), res("Cart.a // => 1")],
    ["a prelude", fence("res prelude", "let abs = _ => 7"), res("abs(1) // => 7")],
    ["a type left open", res("let cache = Dict.make()"), res('cache->Dict.set("a", 1)')],
    [
      "a change to a shared value",
      res("let cart = [1]"),
      res("cart->Array.push(2)"),
      res("cart // => [1, 2]"),
    ],
    ["a fence that shows an exception", res("let a = 1", 'panic("x") // throws'), res("a // => 1")],
    [
      "TypeScript's names",
      fence(
        "ts",
        'import { sep } from "node:path/posix"',
        "type N = number",
        "export const [a] = [1]",
      ),
      fence("ts", "const b: N = a", 'b + sep // => "1/"'),
    ],
  ])("%s", async (_, ...fences) => {
    expect(await check(...fences)).toMatchObject({ failures: "", notices: [] });
  });

  test("and reports only its own output", async () => {
    const { records } = await check(
      res("let a = 1", 'Console.log("first")'),
      res("Console.log(a)"),
    );
    expect(records.map(({ stdout }) => stdout)).toEqual(["first\n", "1\n"]);
  });

  test("and is not run when one of them must not be", async () => {
    const result = await check(fence("res no_run", 'let a: int = panic("x")'), res("a + 1"));
    expect(result).toMatchObject({ failures: "", notices: [expect.stringContaining("not run")] });
  });
});

test.each([
  [[res("tax + 1")], "page.md:2:1: expected the value `tax` to be defined, but no fence above"],
  [
    [res("let tax: int = 1."), res("tax")],
    "the fence at line 1, which defines it, does not compile",
  ],
  [[res("let tax = 1"), res("tax +. 1.")], "It was checked after the fence at line 1."],
  [[res("let tax = 1"), res("tax // => 2")], "page.md:5:5: expected the value 2, but it is 1"],
  [[res("Array.mapp")], "mapp can't be found in Array"],
])("a failure tells a fragment from a fault (%#)", async (fences, message) => {
  expect((await check(...fences)).failures).toContain(message);
});

test("with no run, only what does not compile fails", async () => {
  const page = [
    res('let () = panic("x")'),
    res("Console.log(1) // => 2"),
    fence('res throws="x"', ""),
    res("let a = b"),
  ];
  const { statuses, records } = await checkWith({ noRun: true }, ...page);
  expect(statuses).toEqual(["ok", "ok", "ok", "failed"]);
  expect(records[1]).toMatchObject({ js: "console.log(1);\n", stdout: "" });
});
