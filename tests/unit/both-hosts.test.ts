// The browser's compiler against the native one, on all the ReScript that the site has.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { codeOnly } from "../../src/compiler/core/code-only.ts";
import { askBoth, wasmHost } from "../support/both-hosts.ts";
import { docstringExamples, exerciseAnswers, pageExamples } from "../support/site-programs.ts";

/** Reviewed differences, by the place of the program and a text that it holds. */
const explained = [
  {
    place: "build/compiler-defects.mdx",
    text: "Float.toInt(3e9)",
    operation: "compile",
    reason:
      "The compiler folds this constant with its own processor's conversion, which saturates on AArch64.",
    applies: process.arch !== "arm64",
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
    if (!isDeepStrictEqual(both.wasm, both.native))
      differences.push({ place, ...request, ...both });
  }
  const expected = explained
    .filter((entry) => entry.applies && entry.operation === operation)
    .filter((entry) => programs.some(({ place }) => place.includes(entry.place)))
    .map(({ place, text }) => ({
      place: expect.stringContaining(place),
      source: expect.stringContaining(text),
    }));
  expect(differences).toMatchObject(expected);
  return replies;
}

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
