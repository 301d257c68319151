// The browser's compiler against the native one, on all the ReScript that the site has.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { codeOnly } from "../../src/compiler/core/code-only.ts";
import { askBoth, wasmHost } from "../support/both-hosts.ts";
import { docstringExamples, exerciseAnswers, pageExamples } from "../support/site-programs.ts";

/** The differences that have been reviewed. Each is pinned below, so none outlives its cause. */
const explained = [
  {
    reason:
      "a constant out of range is folded by the processor's conversion, which saturates on ARM",
    source: "Console.log(Float.toInt(3e9))\n",
    inBrowser: "console.log(2147483647);\n",
    onX64: "console.log(-2147483648);\n",
  },
];

const pages = pageExamples();
const timeout = 1_200_000;
const wasm = await wasmHost();

async function expectAgreement(operation: string, programs: { place: string; request: object }[]) {
  const replies = [];
  const differences = [];
  for (const { place, request } of programs) {
    const both = await askBoth(wasm, operation, request);
    replies.push(both.wasm);
    const isExplained = explained.some(({ source }) => source === request.source);
    if (isExplained || isDeepStrictEqual(both.wasm, both.native)) continue;
    differences.push({ place, ...request, ...both });
  }
  expect(differences).toEqual([]);
  return replies;
}

test.each(explained)("the hosts differ where $reason", async ({ source, inBrowser, onX64 }) => {
  expect(await askBoth(wasm, "compile", { source })).toMatchObject({
    wasm: { js: inBrowser },
    native: { js: process.arch === "x64" ? onX64 : inBrowser },
  });
});

const groups = [
  ["page's example", pages, 1500],
  ["docstring's example", await docstringExamples(), 1000],
  ["exercise's file", exerciseAnswers(), 300],
];

for (const [kind, programs, atLeast] of groups) {
  test(`every ${kind} gives the same JavaScript and messages`, { timeout }, async () => {
    const replies = await expectAgreement("compile", programs);
    expect(replies.filter(({ js }) => js).length).toBeGreaterThan(atLeast / 2);
    expect(replies.filter(({ diagnostics }) => diagnostics?.length).length).toBeGreaterThan(10);
  });

  test(`every ${kind} is formatted the same`, { timeout }, async () => {
    const sources = new Map(
      programs.flatMap(({ place, request: { source, checks } }) =>
        [source, checks].filter(Boolean).map((text) => [text, place]),
      ),
    );
    const requests = [...sources].map(([source, place]) => ({ place, request: { source } }));
    const replies = await expectAgreement("format", requests);
    expect(replies.filter(({ ok }) => ok).length).toBeGreaterThan(atLeast);
  });
}

/** In every `step`th example, the end of the middle one of the pattern's matches. */
function places(step: number, pattern: RegExp) {
  return pages
    .filter((_, index) => index % step === 0)
    .flatMap(({ place, request: { source } }) => {
      const matches = [...codeOnly(source).matchAll(pattern)];
      const match = matches[Math.floor(matches.length / 2)];
      if (!match) return [];
      const lines = source.slice(0, match.index + match[0].length).split("\n");
      return { place, request: { source, line: lines.length, column: lines.at(-1).length + 1 } };
    });
}

test("a sample of hovers is the same", { timeout }, async () => {
  const replies = await expectAgreement("hover", places(19, /(?<=let |\.|\()[a-z](?=\w)/g));
  expect(replies.filter(({ type }) => type).length).toBeGreaterThan(50);
  expect(replies.filter(({ doc }) => doc).length).toBeGreaterThan(5);
});

test("a sample of completions is the same", { timeout }, async () => {
  const replies = await expectAgreement("complete", places(17, /[a-z](?:\.|->)[a-zA-Z]/g));
  expect(replies.filter(({ items }) => items?.length).length).toBeGreaterThan(50);
});
