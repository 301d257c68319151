import { describe, expect, it } from "vitest";
import { analyse } from "../../src/compiler/analyse.ts";
import type { SourceFile } from "../../src/compiler/core/host.ts";
import { standardWorkspace } from "../../src/compiler/workspace.ts";

/** Each line's hovers as `name: type`, the name being cut from the source by the hover's span. */
async function hovers(lines: string[], others: SourceFile[] = []) {
  const files = [...others, { name: "Main.res", text: lines.join("\n") }];
  const found = (await analyse(files, ["Main.res"], await standardWorkspace())).hovers["Main.res"];
  return lines.map((text, row) =>
    found
      .filter(({ line }) => line === row + 1)
      .map(({ column, length, type }) => `${text.slice(column - 1, column - 1 + length)}: ${type}`),
  );
}

describe("a file's hovers", () => {
  it("types bindings, parameters and uses from the first column on, without their docs", async () => {
    expect(
      await hovers(["/** Sizes. */ let a = [1]", "a->Array.map(n => n > 1 && true)->ignore"]),
    ).toEqual([
      ["a: array<int>"],
      [
        "a: array<int>",
        "map: (array<int>, int => bool) => array<bool>",
        "n: int",
        "n: int",
        "ignore: array<bool> => unit",
      ],
    ]);
  });

  it("counts in UTF-16 units, and looks into interpolations but not text or comments", async () => {
    const [, line] = await hovers([
      'let s = "s"',
      'let t = "é😀 s" ++ /* s /* s */ s */ `😀 s ${s}` // s',
    ]);
    expect(line).toEqual(["t: string", "s: string"]);
  });

  it("gives a field its own type wherever it stands", async () => {
    const type = "type box<'a> = {mutable item: 'a, size: int}";
    expect(
      await hovers([
        type,
        'let b = {item: "a", size: 1}',
        'b.item = "b"',
        "let {size: n} = b",
        "let i = b.item",
      ]),
    ).toEqual([
      ["item: 'a", "size: int"],
      ["b: box<string>", "item: string", "size: int"],
      ["b: box<string>", "item: string"],
      ["size: int", "n: int", "b: box<string>"],
      ["i: string", "b: box<string>", "item: string"],
    ]);
  });

  it("types labels where they are declared and where they are passed", async () => {
    const pad = "pad: (~by: int=?, ~via: (int, int) => int) => int";
    expect(
      await hovers([
        "let pad = (~by=1, ~via: (int, int) => int) => by",
        "let n = pad(~by=(2), ~via=(_, _) => 1)",
      ]),
    ).toEqual([
      [pad, "by: int", "via: (int, int) => int", "by: int"],
      ["n: int", pad, "by: int", "via: (int, int) => int"],
    ]);
  });

  it("types constructors, loop counters and escaped names, but no type's name", async () => {
    expect(
      await hovers([
        "type t = Dot | Tag(React.element)",
        "exception Late",
        'let \\"a-b" = Some(Dot)',
        "for i in 0 to 1 {()}",
      ]),
    ).toEqual([
      ["Dot: t", "Tag: t"],
      ["Late: exn"],
      ['\\"a-b": option<t>', "Some: option<t>", "Dot: t"],
      ["i: int"],
    ]);
  });

  it("types the props of each component, and nothing that JSX generates", async () => {
    const [, , line] = await hovers([
      "module A = {@react.component let make = (~id: int, ~text) => React.string(text)}",
      "module B = {@react.component let make = (~text: float) => React.float(text)}",
      'let page = <p> <A id=1 text="a" /> <B text=1. /> </p>',
    ]);
    expect(line).toEqual(["page: Jsx.element", "id: int", "text: string", "text: float"]);
  });

  it("does not take another file's record for its own", async () => {
    const other = { name: "User.res", text: "type t = {id: string}" };
    const [, line] = await hovers(["type t = {id: int}", 'let u: User.t = {id: "a"}'], [other]);
    expect(line).toEqual(["u: User.t"]);
  });

  it("keeps what was typed before an error, and has nothing for a file that does not parse", async () => {
    expect((await hovers(["let a = 1", 'let b = a + "2"']))[0]).toEqual(["a: int"]);
    expect(await hovers(["let a = 1", "let = 2"])).toEqual([[], []]);
  });
});
