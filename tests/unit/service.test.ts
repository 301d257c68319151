import os from "node:os";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { packageRoot } from "../../src/compiler/cache-dir.ts";
import { createService } from "../../src/server/service/app.ts";

const service = await createService();

async function post(path: string, body: object) {
  const response = await service.request(path, { method: "POST", body: JSON.stringify(body) });
  expect(response.status).toBe(200);
  return response.json();
}

/** A request at the place of the `§`. */
function at(text: string) {
  const source = `type user = {name: string, age: int}\nlet user = {name: "a", age: 1}\nlet names = ["a"]\n${text}`;
  const lines = source.slice(0, source.indexOf("§")).split("\n");
  return { source: source.replace("§", ""), line: lines.length, column: `${lines.at(-1)}§`.length };
}

describe("/compile", () => {
  it("replies with JavaScript, or with the error and its span", async () => {
    expect(await post("/compile", { source: "Console.log(1)" })).toEqual({
      ok: true,
      js: "console.log(1);\n",
      diagnostics: [],
    });
    expect(await post("/compile", { source: 'let a: int = "no"' })).toEqual({
      ok: false,
      js: null,
      diagnostics: [
        {
          severity: "error",
          message: expect.stringContaining("string"),
          line: 1,
          column: 14,
          endLine: 1,
          endColumn: 17,
          warning: null,
          heading: "We've found a bug for you!",
        },
      ],
    });
  });

  it("applies the flags that are allowed", async () => {
    const source = "let f = x => {let? Ok(y) = x; Ok(y)}";
    const config = '@@config({flags: ["-enable-experimental", "LetUnwrap"]})\n';
    expect((await post("/compile", { source })).ok).toBe(false);
    expect((await post("/compile", { source: config + source })).ok).toBe(true);
  });

  it("reports the checks apart from the source, and only when the source compiles", async () => {
    const source = "let total = Date.now()";
    const passing = await post("/compile", { source, checks: "Console.log(Main.total)" });
    expect(passing.checks?.js).toContain("Main.total");
    for (const checks of ["Main.missing", '@@warning("-3")\nlet = ']) {
      const reply = await post("/compile", { source, checks });
      expect(reply).toMatchObject({
        ok: true,
        js: passing.js,
        diagnostics: [],
        checks: { ok: false },
      });
    }
    expect(await post("/compile", { source: "let", checks: "" })).not.toHaveProperty("checks");
  });

  it.each([
    "let a = (__FILE__, __LOC__, __POS__, () => assert(false), x => switch x {| 1 => 2})",
    "let a = () => %todo",
    "module M: {let string: int} = React",
    "module M: {let make: int} = Belt.Array",
    '@genType let a = (e: React.element) => e\n@genType.import("../../b") external b: int = "b"',
  ])("names no path of the server for %s", async (source) => {
    const reply = JSON.stringify(await post("/compile", { source }));
    for (const path of [os.tmpdir(), "rescript-handbook-", packageRoot, "workspace-"])
      expect(reply).not.toContain(path);
  });

  it.each([
    ["let a = “hi”", 9, 'straight quote (")'],
    ['let a = ("😀’", ‘b’)', 17, "' around a character"],
    ["let a /* “ */\u00a0= 1", 14, "ordinary space"],
    ["let a = (/“/, `“${b\u200b}`)", 20, "Delete it"],
  ])("explains the pasted character in %s", async (source, column, advice) => {
    const { diagnostics } = await post("/compile", { source });
    expect(diagnostics[0]).toMatchObject({
      line: 1,
      column,
      endColumn: column,
      message: expect.stringContaining(advice),
    });
  });

  it("gives non-ASCII text the spans of ASCII text of the same length", async () => {
    const text = fc.string({
      unit: fc.constantFrom("a", "é", "日", "😀", "\u0301"),
      minLength: 1,
      maxLength: 5,
    });
    const programs = [
      'let a: int = "§"',
      'let a = ("§", missing)',
      'let a: int = ("§", "§")',
      "let a: int = `§ ${Int.toString(1)} §`",
      "let a: int = `§\n§`",
      'let a: int = "§\n§"',
      "/* § */ let f = unused => /* § */ 1",
      "let a: int = /§/g",
      'let a: int = <p title="§"> {React.string("§")} </p>',
      'let a = 1 "§"',
      "let a: int = `§${1}§`",
      "let a = `§${missing}`",
      'let f = (x: int) => switch x {| "§" => 1}',
      'let a = {"§": 1}.b',
      'module M = {@deprecated("§") let a = 1}; let b = ("§", M.a, Js.log)',
      'let a = {"§": 1}["§x"]',
      'let a = \\"§"',
      'let a: int = #"§"',
      'let a = ["§" "§"',
      'let f = s => switch s {| "§" => "§"}',
    ];
    // The comment keeps an end that is too far right from being clamped to the line's end.
    const spans = async (code: string) =>
      (await post("/compile", { source: `${code} // ${"-".repeat(40)}` })).diagnostics.map((d) => [
        d.line,
        d.column,
        d.endLine,
        d.endColumn,
      ]);
    for (const program of programs) {
      const property = fc.asyncProperty(text, async (word) => {
        const plain = await spans(program.replaceAll("§", "a".repeat(word.length)));
        expect(plain, program).not.toEqual([]);
        expect.soft(await spans(program.replaceAll("§", word)), program + word).toEqual(plain);
      });
      await fc.assert(property, { seed: 12, numRuns: 3, examples: [["é日😀"]] });
    }
  });
});

describe("/format", () => {
  it("formats what parses and explains what does not", async () => {
    expect(await post("/format", { source: "let  a=missing" })).toEqual({
      ok: true,
      source: "let a = missing\n",
    });
    expect(await post("/format", { source: "let = 1" })).toMatchObject({
      ok: false,
      diagnostics: [{ heading: "Syntax error!", column: 5 }],
    });
  });
});

describe("/hover", () => {
  it.each([
    ["/** One\nline.\n\nTwo. */ let n = 1\n§n", "int", "One line."],
    ['let s = ("é😀😀", §user, 1)', "user", null],
    ["React.§string", "string => React.element", null],
    ["§React.null", "module React", null],
    ["§names\nlet = ", "array<string>", null],
    ["// §names", null, null],
  ])("describes %j", async (text, type, doc) => {
    expect(await post("/hover", at(text))).toEqual({ type, doc });
  });
});

describe("/complete", () => {
  it.each([
    ["Array.ma§", "map", "value"],
    ["names->§", "Array.map", "value"],
    ["user.§", "age", "field"],
    ['let s = "é😀" ++ user.na§', "name", "field"],
    ['let a: int = ""\nlet f = () => {\n  let u = user\n  u.§\n}', "age", "field"],
    ["React.useS§", "useState", "value"],
    ["<div cla§ />", "className", "label"],
    ["type t = Circle\nCir§", "Circle", "constructor"],
  ])("completes %j", async (text, label, kind) => {
    const { items } = await post("/complete", at(text));
    expect(items).toContainEqual(expect.objectContaining({ label, kind }));
  });
});

describe("a source of several files", () => {
  const tax = "// @filename: Tax.res\nlet add = price => price + 1\n";

  it("compiles in the order that it needs, and lists every script", async () => {
    const source = `Console.log(Tax.add(1))\n${tax}// @filename: rate.mjs\nexport default 2`;
    const { files } = await post("/compile", { source });
    expect(files?.map(({ name }) => name)).toEqual(["Example.res.mjs", "Tax.res.mjs", "rate.mjs"]);
    expect(files?.[2]?.text).toBe("export default 2\n");
  });

  it("has errors and types at the whole source's positions", async () => {
    const source = `${tax}// @filename: Shop.res\nlet total = Tax.add("1")`;
    const { diagnostics } = await post("/compile", { source });
    expect(diagnostics).toMatchObject([{ line: 4, column: 21, endColumn: 23 }]);
    expect((await post("/hover", { source, line: 4, column: 18 })).type).toBe("int => int");
  });

  it("is formatted file by file", async () => {
    const source = "let a=1\n// @filename: A.resi\nlet b:int\n// @filename: a.mjs\nlet  c";
    expect(await post("/format", { source })).toEqual({
      ok: true,
      source: "let a = 1\n\n// @filename: A.resi\nlet b: int\n\n// @filename: a.mjs\nlet  c\n",
    });
  });

  it.each([
    ["// @filename: ../A.res\nlet a = 1", 422],
    [tax + tax, 422],
    [`${tax}@@config({flags: ["-bs-package-output", "esmodule:.."]})`, 422],
    [Array.from({ length: 13 }, (_, n) => tax.replace("Tax", `Tax${n}`)).join(""), 413],
  ])("is refused when it is unsound (%#)", async (source, status) => {
    const request = { method: "POST", body: JSON.stringify({ source }) };
    expect((await service.request("/compile", request)).status).toBe(status);
  });
});

describe("a request's flags", () => {
  const source = "let f = () => {\n  let unused = 1\n  2\n}";

  it("apply to every file", async () => {
    const files = `${source}\n// @filename: B.res\n${source}`;
    expect((await post("/compile", { source: files })).diagnostics).toHaveLength(2);
    expect((await post("/compile", { source: files, flags: ["-w", "-26"] })).diagnostics).toEqual(
      [],
    );
  });

  it.each([
    [["-ppx", "rm"], 422],
    [["-w"], 422],
    ["-w -26", 400],
    [["-w", "-1".repeat(600)], 413],
  ])("are refused when unsound (%#)", async (flags, status) => {
    const request = { method: "POST", body: JSON.stringify({ source, flags }) };
    expect((await service.request("/format", request)).status).toBe(status);
  });
});
