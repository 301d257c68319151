import { describe, expect, test } from "vitest";
import verdicts from "../fixtures/verdicts.json" with { type: "json" };
import { checkFence, checkWith, fence } from "../support/check-page.ts";

test.each(verdicts)("the page $id: $expect", async ({ page, expect: outcome }) => {
  const { failures, notices } = await checkWith({}, page);
  expect({ fails: failures !== "", notice: notices.length > 0 }).toEqual({
    fails: outcome === "fails",
    notice: outcome === "notice",
  });
  if (outcome === "notice") expect((await checkWith({ strict: true }, page)).failures).not.toBe("");
});

const say = "let say = text => Console.log(text)";
const sayInTs = "const say = (text: string) => console.log(text)";
const manyStatements = Array.from({ length: 80 }, (_, n) => `  let _ = ${n}`);

// Each source has one claim, CLAIM, on a line that prints "a".
describe.each([
  [
    "a regular expression with a quote",
    "res",
    'let r = /["`]/',
    'Console.log("a") CLAIM',
    'let s = "`"',
  ],
  [
    "a regular expression with a star",
    "res",
    'let r = x => String.split(x, "")->Array.length > 0 && /[/*]/->RegExp.test(x)',
    'Console.log("a") CLAIM',
    "/* */",
  ],
  ["a division", "res", "let n = (8) / 2", 'Console.log("a") CLAIM', "let m = n / 2"],
  ["characters", "res", "let c = ('\"', '`')", 'Console.log("a") CLAIM', "let d = ('\"', '`')"],
  ["nested templates", "res", 'let t = `${`/*${"`"}`}`', 'Console.log("a") CLAIM', "/* */"],
  ["quoted names", "res", 'let \\"a/*" = {"b/*": #"c/*"}', 'Console.log("a") CLAIM', "/* */"],
  ["wide characters", "res", '/* é😀 */ let t = `é😀/*`; Console.log("a") CLAIM', "/* */"],
  [
    "a doc comment",
    "res",
    "/** It has a ` tick. */",
    'let log = Console.log("a") CLAIM',
    "let t = ``",
  ],
  [
    "an attribute's template",
    "res",
    'external f: (@as(json`"/*"`) _, int) => int = "f"',
    'Console.log("a") CLAIM',
    "/* */",
  ],
  ["a function on one line", "res", say, 'let greet = () => say("a") CLAIM', 'greet(); say("b")'],
  [
    "a block's last statement",
    "res",
    say,
    "let greet = () => {",
    'say("b")',
    'say("a") CLAIM',
    "}",
    "greet()",
  ],
  [
    "the end of a long block",
    "res",
    say,
    "let greet = () => {",
    ...manyStatements,
    'say("a") CLAIM',
    'say("b")',
    "}",
    "greet()",
  ],
  [
    "a case",
    "res",
    say,
    "switch Date.now() > 0. {",
    '| true => say("a") CLAIM',
    '| false => say("b")',
    "}",
  ],
  [
    "the branch with no console",
    "res",
    say,
    'if Date.now() < 0. { Console.log("b") } else { say("a") } CLAIM',
  ],
  ["a pipe from brackets", "res", say, 'say("b")', '("" ++ "a")', "->say CLAIM"],
  [
    "a call that throws and is caught",
    "res",
    'let f = () => { Console.log("a"); panic("x") }',
    "try {",
    "f() CLAIM",
    '} catch { | _ => Console.log("b") }',
  ],
  [
    "a record that needs its expected type",
    "res",
    "type t = {n: unit}; type u = {n: unit}",
    say,
    "let f = (): t => {",
    '{n: say("a")} CLAIM',
    "}",
    'f()->ignore; say("b")',
  ],
  [
    "a print that has a noisy argument",
    "res",
    'let f = () => { Console.log("b"); "a" }',
    "Console.log(f()) CLAIM",
  ],
  [
    "the last branch of a ternary",
    "res",
    say,
    "let f = yes => yes",
    '? say("b")',
    ': say("a") CLAIM',
    "f(true); f(false)",
  ],
  [
    "the last branch of an if",
    "ts",
    sayInTs,
    'for (const yes of [true, false]) if (yes) say("b")',
    'else say("a") CLAIM',
  ],
  ["a timer", "res", 'setTimeout(() => Console.log("a"), 1)->ignore CLAIM', 'Console.log("b")'],
  ["raw JavaScript", "res", '%%raw(`console.log("a")`) CLAIM', 'Console.log("b")'],
  [
    "a functor",
    "res",
    'module F = () => { Console.log("a") }',
    "module M = F() CLAIM",
    'Console.log("b")',
  ],
  [
    "a JavaScript file",
    "res",
    'Console.log("b")',
    "// @filename: a.mjs",
    "const r = /[/*]/",
    'console.log("a") CLAIM',
    "/* */",
  ],
  [
    "a regular expression after a keyword",
    "ts",
    "function f() { return /[/*]/ }",
    'console.log("a") CLAIM',
    "/* */",
  ],
  [
    "an apostrophe in JSX",
    "tsx",
    "const p = <p>It's `here</p>",
    'console.log("a") CLAIM',
    "const t = ``",
  ],
  ["no semicolons", "ts", sayInTs, 'say("b")', 'const n = say("a") CLAIM', 'say("b")'],
  [
    "a body with no braces",
    "ts",
    sayInTs,
    "if (Date.now() > 0)",
    'say("a") CLAIM',
    'else say("b")',
  ],
  ["a return", "ts", sayInTs, "function f() {", 'return say("a") CLAIM', "}", 'f(); say("b")'],
])("a claim is found and traced with %s", (_, lang, ...lines) => {
  const check = (claim: string) =>
    checkFence(lang, ...lines.map((line) => line.replace("CLAIM", claim)));
  test("and holds when it is right", async () => {
    expect((await check("// => a")).message).toBe("");
  });
  test("and fails when it is wrong", async () => {
    expect((await check("// => b")).message).toContain('to print "b", but it printed "a"');
  });
});

test.each([
  ["res", 'let s = "one', '// => two"'],
  ["res", "let r = /a\\// // b", "/* /* */ // => 1 */"],
  ["res", "let t = `${Int.toString(1)}", "// ---cut---", "// @click: a`"],
  ["tsx", "const p = <p>", "// @click: a", "</p>"],
])("text is no marker: %s %s", async (lang, ...lines) => {
  expect(await checkWith({ strict: true }, fence(lang, ...lines))).toMatchObject({
    statuses: ["ok"],
  });
});

test.each([
  ["on no code", "// => 1", "Console.log(1)"],
  ["in the middle of a statement", say, "(", 'say("1"), // => 1', "2,", ")->ignore"],
  [
    "in a program that its trace changes",
    "let f = () => Console.log(Math.random() < 2. ? Math.random() : 1.)",
    "f() // => 1",
  ],
])("a claim %s cannot be decided, and fails", async (_, ...lines) => {
  expect((await checkFence("res", ...lines)).message).toContain("cannot be told");
});

test("a source that does not parse changes nothing for those parsed with it", async () => {
  const broken = (text: string) => fence('res error="Syntax error"', "// ---cut---", text);
  const wrong = fence("res", "Console.log(1) // => 2");
  const page = ["/*", "let a = `", "}\nmodule M = {", "let a = 1 */"].flatMap((text) => [
    broken(text),
    wrong,
  ]);
  const { statuses } = await checkWith({}, ...page);
  expect(statuses).toEqual(Array(4).fill(["ok", "failed"]).flat());
});

describe("a near miss", () => {
  test.each([
    ["res", "Console.log(1) // ==> 2"],
    ["res", "Console.log(1) // → 2"],
    ["res", "Console.log(1) /// => 2"],
    ["res", "Console.log(1) // = > 2"],
    ["res", "Console.log(1) // one // => 2"],
    ["res", "// --cut--"],
    ["res", "// @filname: Cart.res"],
    ["res", "// @filename Cart.res"],
    ["res", "let a = 1 // ^?"],
    ["res dom", "// @Click: a"],
    ["res dom", "// @wiat: 5"],
    ["res dom", "let a = 1 // @shows: a"],
    ["ts", "// @noImplicitReturn"],
    ["ts", "console.log(1) // -> 2"],
    ["jsx", "console.log(<b />) // => 2"],
  ])("is noticed in %s: %s", async (info, line) => {
    const { statuses, notices } = await checkWith({}, fence(info, line));
    expect({ statuses, notices }).toEqual({
      statuses: ["ok"],
      notices: [expect.stringMatching(/^2: /)],
    });
  });

  test.each(["resript", "ReScirpt", "rse", ".res", "typscript"])(
    "is noticed in the tag %s",
    async (tag) => {
      expect((await checkWith({}, fence(tag, "1"))).notices).toEqual([
        expect.stringMatching(/^1: /),
      ]);
    },
  );

  test.each([
    fence(
      "res",
      "let a = [1]",
      "// ->Array.map(n => n)",
      "// Console.log(a) // => 1",
      "// @val is not needed",
    ),
    fence("res", "let total = 1", "//  ^?", "//      ^?"),
    fence("ts", "// @noImplicitReturns", "/** @type {number} */", "const total = 1", "//    ^?"),
    fence("js", 'const text = "// => 1"'),
    ["rs", "rest", "reason", "purescript", "text"].map((tag) => fence(tag, "1")).join(""),
  ])("is not seen in %j", async (page) => {
    expect((await checkWith({}, page)).notices).toEqual([]);
  });
});
