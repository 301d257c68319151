// On Windows, `node:path` is `node:path/win32`. An example must print the same there, or the
// build fails on its claims, or writes another page.
import { expect, test } from "vitest";
import { allPages, notePages } from "../../src/site/pages.ts";
import { readDocument } from "../../src/verify/document.ts";
import { findFences, formatOf } from "../../src/verify/fences.ts";
import { planExamples } from "../../src/verify/plan.ts";
import { createVerifier } from "../../src/verify/verifier.ts";

const pathImport = /(?<=@module\(|from )"path"|"node:path"/g;

const examples = [...allPages(), ...notePages()].flatMap(({ file }) =>
  planExamples(findFences(readDocument(file), formatOf(file)), file)
    .filter(({ mode, program }) => mode !== "error" && program.goal === "run")
    .filter(({ program }) => program.files.some(({ text }) => text.match(pathImport)))
    .map((example) => ({ place: `${file}:${example.fence.line}`, program: example.program })),
);

const verifier = await createVerifier();

async function runWith(flavour: "posix" | "win32", program) {
  const files = program.files.map(({ name, text }) => ({
    name,
    text: text.replace(pathImport, `"node:path/${flavour}"`),
  }));
  const { observation } = await verifier.observe({ ...program, files }, () => false);
  expect(observation.run, "the example must compile and run").toBeDefined();
  const { prints, thrown, unfinished, snapshots } = observation.run;
  expect(unfinished).toBeUndefined();
  return { printed: prints.map(({ text }) => text).join(""), thrown, snapshots };
}

test("the comparison sees an example that prints a separator", async () => {
  const source = '@module("node:path") external sep: string = "sep"\nConsole.log(sep)';
  const program = { files: [{ name: "A.res", text: source }], goal: "run", steps: [], claimed: [] };
  expect((await runWith("posix", program)).printed).toBe("/\n");
  expect((await runWith("win32", program)).printed).toBe("\\\n");
  expect(examples.length).toBeGreaterThan(10);
});

for (const { place, program } of examples) {
  test.concurrent(`${place} gives the same result on Windows`, async () => {
    expect(await runWith("win32", program)).toEqual(await runWith("posix", program));
  });
}
