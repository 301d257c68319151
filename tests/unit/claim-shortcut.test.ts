import fc from "fast-check";
import { expect, test } from "vitest";
import { annotate } from "../../src/verify/annotate.ts";
import { findFences } from "../../src/verify/fences.ts";
import { execute, runCopy } from "../../src/verify/observe/execute.ts";
import { printsByPosition } from "../../src/verify/observe/shortcut.ts";
import { printsFromTrace, tracer } from "../../src/verify/observe/trace.ts";
import { planExamples } from "../../src/verify/plan.ts";
import { createVerifier } from "../../src/verify/verifier.ts";
import { fence } from "../support/check-page.ts";

const { workspace, readSyntax } = await createVerifier({ cache: false });

// Each N becomes a number of its own, and each CLAIM a claim or nothing.
const plain = [
  "Console.log(N) CLAIM",
  "Console.log2(N, `/* ${Int.toString(N)}`) CLAIM",
  "(N + 1)->Console.error CLAIM",
  "N->Console.log2(N); Console.log(N) CLAIM",
  "Console.log( CLAIM\n  [N]->Array.map(n => n + 1), CLAIM\n) CLAIM",
  "Console.log(switch Date.now() > 0. {\n| true => Int.toString(N) CLAIM\n| false => `N`\n}) CLAIM",
  "let _ = Int.toString(N) CLAIM",
  'Console.log(await Promise.resolve("N\\nN")) CLAIM',
];
const tricky = [
  "let _ = () => Console.log(N) CLAIM",
  "if Date.now() < 0. { Console.log(N) } CLAIM",
  "[N, N]->Array.forEach(n => Console.log(n)) CLAIM",
  "Js.log(N) CLAIM",
  "let sayN = () => Console.log(N) CLAIM",
  "module QuietN = { module Console = { let log = _ => () } }\nopen! QuietN",
  'Console.log({Console.log(N); "N"}) CLAIM',
];
const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...plain), weight: 6 },
  { arbitrary: fc.constantFrom(...tricky), weight: 1 },
);
const sources = fc
  .tuple(fc.array(piece, { minLength: 2, maxLength: 6 }), fc.infiniteStream(fc.boolean()))
  .map(([pieces, isClaimed]) =>
    pieces
      .map((text, index) => text.replaceAll("N", `${index + 1}`))
      .join("\n")
      .replaceAll("CLAIM", () => (isClaimed.next().value ? "// => 0" : "")),
  );

test("the shortcut gives each claim the prints that tracing gives it", async () => {
  let compared = 0;
  const agrees = async (source: string) => {
    const [planned] = planExamples(findFences(fence("res", source), "md"), "page.md");
    const { program } = await annotate(planned, readSyntax);
    const { observation } = await execute(program, workspace);
    const quick = printsByPosition(program, observation);
    if (!quick) return;
    const trace = await runCopy(program, workspace, [tracer(program.claimed)]);
    expect(quick).toEqual(printsFromTrace(program.claimed, observation.run, trace?.run));
    if (quick.some((prints) => prints?.length)) compared++;
  };
  await fc.assert(fc.asyncProperty(sources, agrees), { seed: 11, numRuns: 40 });
  expect(compared).toBeGreaterThan(12);
});
