// The browser's compiler against the native one, on the ReScript that the site has.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { codeOnly } from "../../src/compiler/core/code-only.ts";
import { compile, withFlags } from "../../src/compiler/core/compile.ts";
import { format } from "../../src/compiler/core/format.ts";
import { isReScript } from "../../src/compiler/core/layout.ts";
import { partsOf } from "../../src/compiler/core/program.ts";
import { nativeHost } from "../../src/compiler/scratch.ts";
import { compileNatively, compilerOn } from "../../src/course/attempt.ts";
import { askBoth, formatNatively, processorDependent, wasmHost } from "../support/both-hosts.ts";
import { isExhaustive, sampled } from "../support/sample.ts";
import { docstringExamples, exerciseAnswers, pageExamples } from "../support/site-programs.ts";

/** `npm test` takes one in this many. */
const step = 8;
const atLeast = (count: number) => (isExhaustive ? count : count / step);

const pages = sampled(pageExamples(), step);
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
  expect(differences).toEqual([]);
  return replies;
}

const docstrings = sampled(await docstringExamples(), step);
const answers = sampled(await exerciseAnswers(), step);
const isExplained = (text: string) =>
  processorDependent.some(({ source }) => source === text.trim());

test.each([
  ["page", pages, 1500],
  ["docstring", docstrings, 1000],
])(
  "every %s's example gives the same JavaScript and messages",
  { timeout },
  async (_, all, count) => {
    const builds = await Promise.all(all.map(({ built }) => built()));
    const differences = [];
    for (const [index, { files, flags, native }] of builds.entries()) {
      const compileOn = async (host) => {
        const { diagnostics, outputs } = await host(files, (at) => compile(withFlags(at, flags)));
        return { diagnostics, outputs };
      };
      const made = await compileOn(wasm);
      const { place, source } = all[index];
      if (isExplained(source) || isDeepStrictEqual(made, native)) continue;
      // The build's folder may be short enough to wrap a message that holds a path otherwise.
      const again = await compileOn(nativeHost);
      if (!isDeepStrictEqual(made, again)) differences.push({ place, wasm: made, native: again });
    }
    expect(differences).toEqual([]);
    expect(builds.filter(({ native }) => native.outputs[0]?.text).length).toBeGreaterThan(
      atLeast(count / 2),
    );
    expect(builds.filter(({ native }) => native.diagnostics.length).length).toBeGreaterThan(
      atLeast(10),
    );
  },
);

test("every answer to an exercise gives the same JavaScript and messages", {
  timeout,
}, async () => {
  expect(answers.length).toBeGreaterThan(atLeast(300));
  for (const { place, ...request } of answers) {
    const native = compileNatively(request);
    expect.soft(await compilerOn(wasm)(request), place).toEqual(await native);
  }
});

test("all of these, and the checks, are formatted the same", { timeout }, async () => {
  const sources = [...pages, ...docstrings, ...answers].flatMap(({ source, checks }) =>
    checks ? [source, checks] : source,
  );
  const files = [...new Set(sources)].flatMap((source) => partsOf(source)).filter(isReScript);
  const formatted = [];
  for (const file of files) formatted.push(await wasm([file], (at) => format(at, file.name)));
  const parsed = files.filter((_, index) => formatted[index] !== undefined);
  expect(parsed.length).toBeGreaterThan(atLeast(3000));
  expect(await formatNatively(parsed)).toEqual(formatted.filter((text) => text !== undefined));
  for (const file of files.filter((_, index) => formatted[index] === undefined)) {
    expect(await formatNatively([file]), file.text).toEqual([undefined]);
  }
});

/** In every `gap`th example, the end of the middle one of the pattern's matches. */
function places(gap: number, pattern: RegExp) {
  return pages
    .filter((_, index) => index % gap === 0)
    .flatMap(({ place, source }) => {
      const matches = [...codeOnly(source).matchAll(pattern)];
      const match = matches[Math.floor(matches.length / 2)];
      if (!match) return [];
      const lines = source.slice(0, match.index + match[0].length).split("\n");
      return { place, request: { source, line: lines.length, column: lines.at(-1).length + 1 } };
    });
}

test("a sample of hovers is the same", { timeout }, async () => {
  const replies = await expectAgreement("hover", places(19, /(?<=let |\.|\()[a-z](?=\w)/g));
  expect(replies.filter(({ type }) => type).length).toBeGreaterThan(atLeast(50));
  expect(replies.filter(({ doc }) => doc).length).toBeGreaterThan(atLeast(5));
});

test("a sample of completions is the same", { timeout }, async () => {
  const replies = await expectAgreement("complete", places(17, /[a-z](?:\.|->)[a-zA-Z]/g));
  expect(replies.filter(({ items }) => items?.length).length).toBeGreaterThan(atLeast(50));
});
