import { describe, expect, it } from "vitest";
import { configProblem } from "../../src/compiler/core/config-flags.ts";
import { nativeHost } from "../../src/compiler/scratch.ts";

const problem = (text: string) => configProblem(nativeHost, { name: "Main.res", text });

describe("the @@config guard", () => {
  it.each([
    '@@config({flags: ["-w", "+a-4-30..32@8", "-warn-error", "-a"]})',
    '@@config({\n  flags: [\n    "-bs-jsx", "4", // why\n    "-bs-jsx-preserve",\n  ],\n})',
    '@@config({flags: ["-bs-jsx-module", "Preact", "-enable-experimental", "LetUnwrap"]})',
    "@@config({flags: []})",
    '// @@config({flags: ["-version"]})',
    'let config = `\nPstr_attribute "config"\n@@config({flags: ["-version"]})`',
    '@@warning("-32")\nlet config = (',
  ])("accepts %s", async (source) => {
    expect(await problem(source)).toBeUndefined();
  });

  // Were `-version` applied, the parser would exit before printing anything to refuse.
  it.each([
    '@@config({flags: ["-version"]})',
    '@@ config({flags: ["-version"]})',
    '@@ /* a */\nconfig({flags: ["-version"]})',
    '@@\\"config"({flags: ["-version"]})',
    '@@config({flags: ["-w", "-32", "-version"]})',
    '@@config({flags: []})\n@@warning("-32")\n@@config({flags: ["-version"]})',
    'let a = 1\nmodule A = {@@config({flags: ["-version"]})}',
    'module type A = {@@config({flags: ["-version"]})}',
    '@@config({flags: ["-version"]})\nlet = ',
    '@@config({flags: ["-version"]})\nlet a = %unknown(1)',
  ])("names the flag in %s without applying it", async (source) => {
    expect(await problem(source)).toContain("cannot set -version");
  });

  it.each([
    ['{flags: ["-w"]}', "needs a valid value"],
    ['{flags: ["-w", "-version"]}', "needs a valid value"],
    ['{flags: ["-w=-32"]}', "cannot set"],
    ['{flags: ["\\x2dversion"]}', "cannot set"],
    ['{flags: ["Other.res"]}', "cannot set"],
    ["{flags: [`-version`]}", "plain strings"],
    ['{flags: "-version"}', "plain strings"],
    ['{flags: [], flags: ["-version"]}', "plain strings"],
    ['{"flags": ["-version"]}', "plain strings"],
    ["{flags: [], no_export}", "plain strings"],
  ])("refuses the payload %s", async (payload, reason) => {
    expect(await problem(`@@config(${payload})`)).toContain(reason);
  });
});
