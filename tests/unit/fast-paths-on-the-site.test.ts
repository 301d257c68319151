// The build's ways of sharing a process, against the plain way, on the site's own examples.
import { expect, test } from "vitest";
import { examplesOf } from "../../src/api/examples/all.ts";
import { docstringFlags } from "../../src/api/examples/verify.ts";
import { analyse } from "../../src/compiler/analyse.ts";
import { withScratch } from "../../src/compiler/scratch.ts";
import { allPages, notePages } from "../../src/site/pages.ts";
import { analyser, apiModules, verifier } from "../../src/site/services.ts";
import { readDocument } from "../../src/verify/document.ts";
import { findFences, formatOf } from "../../src/verify/fences.ts";
import { observe } from "../../src/verify/observe/observe.ts";
import { runProgram } from "../../src/verify/observe/run.ts";
import { planExamples } from "../../src/verify/plan.ts";
import { onFreeCore } from "../../src/verify/verifier.ts";
import { sampled } from "../support/sample.ts";

const timeout = 1_200_000;
const { workspace } = verifier;
const examplesIn = (pages) =>
  pages
    .flatMap(({ file }) =>
      planExamples(findFences(readDocument(file), formatOf(file)), file).map((example) => ({
        example,
        place: `${file}:${example.fence.line}`,
      })),
    )
    .filter(
      ({ example }) => example.lang === "res" && example.mode !== "error" && !example.options.uses,
    );

test("hovers and references are those of each example alone", { timeout }, async () => {
  const single = examplesIn(allPages()).filter(({ example }) => example.program.files.length === 1);
  expect(single.length).toBeGreaterThan(1000);
  await Promise.all(
    sampled(single, 40).map(async ({ example, place }) => {
      const { files } = example.program;
      const shared = await analyser.inExample(example);
      expect
        .soft(shared, place)
        .toEqual(await onFreeCore(analyse, files, [files[0].name], workspace));
    }),
  );
});

test("a page runs as it does in a process of its own", { timeout }, async () => {
  const pages = examplesIn([...allPages(), ...notePages()]).filter(
    ({ example: { program } }) => program.page && program.goal === "run",
  );
  expect(pages.length).toBeGreaterThan(100);
  await Promise.all(
    sampled(pages, 40).map(async ({ example: planned, place }) => {
      const { example, observation } = await verifier.verify(planned);
      const { run } = await onFreeCore(() =>
        withScratch(workspace, example.program.files, (scratch) =>
          runProgram(scratch, example.program, observation.outputs, { mayShare: false }),
        ),
      );
      expect.soft(observation.run, place).toEqual(run);
    }),
  );
});

test("a docstring's example that passed in silence does so alone", { timeout }, async () => {
  const checked = await Promise.all(
    sampled(apiModules, 20).flatMap((module) => [...examplesOf(module).values()]),
  );
  const silent = checked.filter(
    ({ status, varies, verdict }) =>
      status === "ran" && !varies && verdict.observation.run.prints.length === 0,
  );
  expect(silent.length).toBeGreaterThan(0);
  await Promise.all(
    sampled(silent, 4).map(async ({ verdict: { example, observation } }) => {
      const alone = await onFreeCore(
        observe,
        { ...example.program, flags: docstringFlags },
        workspace,
      );
      expect.soft(observation.run, example.program.files[0].text).toEqual(alone.observation.run);
    }),
  );
});
