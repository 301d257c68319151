// Most docstring examples print nothing and only assert. The JavaScript of their asserting copies is
// never shown, so many can share one compile and one run. This fast path never reports a failure:
// an example that does not pass here runs again by itself.
import { batched } from "../../compiler/batch.ts";
import { firstFileName } from "../../compiler/core/layout.ts";
import type { Workspace } from "../../compiler/workspace.ts";
import { cached, openCache } from "../../verify/cache.ts";
import { codeVersion } from "../../verify/code-version.ts";
import { observe } from "../../verify/observe/observe.ts";
import { onFreeCore } from "../../verify/verifier.ts";
import { workspaceVersion } from "../../verify/version.ts";

/** ReScript that needs the top level of a file, or that can tell which module it is in. */
const seesItsPlace = /@@|%%|\b(?:exception|external|__[A-Z_]+__)\b|%raw/;
/** JavaScript that prints, that goes on later, or that reaches beyond its own values. */
const hasOtherEffects =
  /\b(?:console|globalThis|process|document|window|await|async|then|set(?:Timeout|Interval))\b|Promise/;

/** The module is exported, so the compiler keeps every binding that it keeps in a file. */
const asModule = (text: string, index: number): string =>
  `module Example${index} = {\n${text}\n}\nConsole.log("passed")`;

/** Undefined when the examples do not compile together, or the run says nothing clear. */
async function runTogether(texts: string[], workspace: Workspace): Promise<boolean[] | undefined> {
  if (texts.length === 0) return [];
  const files = [{ name: firstFileName, text: texts.map(asModule).join("\n") }];
  const { run } = (await observe({ files, goal: "run", steps: [], claimed: [] }, workspace))
    .observation;
  if (!run || run.unfinished || run.prints.some(({ text }) => text !== "passed\n"))
    return undefined;
  const passes = run.prints.map(() => true);
  if (passes.length === texts.length) return run.thrown === undefined ? passes : undefined;
  // The next example threw, so those after it have not run yet.
  const rest = await runTogether(texts.slice(passes.length + 1), workspace);
  return rest && [...passes, false, ...rest];
}

/** The result tells whether an example, with the JavaScript of its shown form, is known to pass. */
export function silentPasses(
  workspace: Workspace,
): (asserting: string, js: string) => Promise<boolean> {
  const cache = openCache("assertions", codeVersion(import.meta.url), workspaceVersion(workspace));
  const passesInBatch = batched<string, boolean>({
    size: 20,
    inTurn: onFreeCore,
    together: (texts) => runTogether(texts, workspace),
    alone: async () => false,
  });
  return async (asserting, js) =>
    !seesItsPlace.test(asserting) &&
    !hasOtherEffects.test(js) &&
    cached(cache, asserting, () => passesInBatch(asserting));
}
