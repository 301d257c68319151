import { readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import type { Packages } from "../browser/playground/project.ts";
import type { StartingProgram } from "../browser/playground/starting-menu.ts";
import { configSchema } from "../compiler/help.ts";
import { editableSource } from "../markdown/block/editable.ts";
import { verifyPages } from "../verify/pages.ts";
import { describeProblem } from "../verify/report.ts";
import { verifier } from "./services.ts";

const programsFile = "src/content/playground.md";

/** The menu's programs, verified as a page's examples are. The playground opens with the first. */
export async function startingPrograms(): Promise<StartingProgram[]> {
  const [{ verdicts = [], problem } = {}] = await verifyPages([programsFile], verifier, undefined, {
    strict: true,
  });
  const problems = problem ? [problem] : verdicts.flatMap((verdict) => verdict.problems);
  if (problems.length > 0) {
    throw new Error(problems.map((each) => describeProblem(programsFile, each)).join("\n"));
  }
  return verdicts.map(({ example }) => ({
    title: example.options.title ?? "",
    source: (example.options.file && example.program.files.at(-1)?.text) || editableSource(example),
  }));
}

interface FeaturesSchema {
  properties: { "experimental-features": { properties: Record<string, { description: string }> } };
}

/** As the compiler's own schema lists them. */
export function experimentalFeatures(): { name: string; description: string }[] {
  const { properties } = (configSchema() as FeaturesSchema).properties["experimental-features"];
  return Object.entries(properties).map(([name, { description }]) => ({ name, description }));
}

/** What a downloaded project may need to know of packages. */
export function knownPackages(): Packages {
  const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return {
    versions: { ...dependencies, ...devDependencies },
    builtIn: builtinModules.filter((name) => /^[a-z][\w]*$/.test(name)),
  };
}
