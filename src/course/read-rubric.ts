import path from "node:path";
import { answerFileName, checksFileName, isReScript } from "../compiler/core/layout.ts";
import { partsOf } from "../compiler/core/program.ts";
import { openCache } from "../verify/cache.ts";
import { codeVersion } from "../verify/code-version.ts";
import { constructorNames, needsPage, withCheckModule } from "./checks.ts";
import type { Exercise } from "./exercises.ts";
import type { Probe, Rubric } from "./rubric.ts";
import { ruleNames, rules } from "./rules.ts";
import { readSignature } from "./signature.ts";

const signatures = openCache<Awaited<ReturnType<typeof readSignature>>>(
  "signatures",
  codeVersion(import.meta.url, ["rescript"]),
);

function readProbes({ dir, probes }: Exercise): Probe[] {
  return probes.map(({ name: file, text }) => {
    const name = /^\/\/ (.+)/.exec(text)?.[1];
    if (name) return { name, source: text, mustCompile: file.startsWith("Accepts") };
    throw new Error(`${path.join(dir, file)}:1:1: expected a comment that names this check`);
  });
}

export async function readRubric(exercise: Exercise): Promise<Rubric> {
  const { dir, checks, starter, settings } = exercise;
  let signature = signatures.get(checks);
  if (!signature) {
    signature = await readSignature(checks).catch(({ message }: Error) => {
      throw new Error(`${path.join(dir, checksFileName)}:1:1: ${message}`);
    });
    signatures.set(checks, signature);
  }
  const { declarations, looseChecks } = signature;
  return {
    checks: withCheckModule(checks),
    looseChecks: looseChecks && withCheckModule(looseChecks),
    declarations,
    probes: readProbes(exercise),
    rules: ruleNames.filter((name) =>
      rules[name].isDefault ? !settings.allows.includes(name) : settings.forbids.includes(name),
    ),
    givenScripts: partsOf(starter, answerFileName)
      .filter((file) => !isReScript(file))
      .map(({ name, text }) => ({ name, text: text.trim() })),
    constructors: constructorNames(checks),
    needsPage: needsPage(checks),
  };
}
