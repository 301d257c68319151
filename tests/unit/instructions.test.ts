// Each encoding against results from qemu. `npm run record:instructions` writes them.
import { expect, test } from "vitest";
import { encodings } from "../../src/translator/instructions/all.ts";
import { branches } from "../../src/translator/instructions/branches.ts";
import recorded from "../fixtures/instructions.json" with { type: "json" };
import { translatedResult } from "../support/instructions/probe.ts";

test.each([...encodings, ...branches])("$name does what it does in qemu", ({ name }) => {
  const cases = Object.keys(recorded[name] ?? {});
  expect(cases.length, "Run npm run record:instructions").toBeGreaterThanOrEqual(20);
  const results = cases.map((each) => [each, translatedResult(each)]);
  expect(Object.fromEntries(results)).toEqual(recorded[name]);
});
