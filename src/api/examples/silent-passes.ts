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

/** ReScript that needs a file of its own, or that can tell which module it is in. */
const needsOwnFile = /@@|%%|\b(?:await|exception|external|__[A-Z_]+__)\b|%raw/;
/** JavaScript that prints, or that reaches beyond its own values. */
const isNotSilent = /\b(?:console|globalThis|process|document|window|set(?:Timeout|Interval))\b/;

const asCheck = (text: string, index: number): string =>
  `try {\nmodule Example = {\n${text}\n}\nConsole.log(${index})\n} catch {\n| _ => ()\n}`;

/** The result tells whether an example, with the JavaScript of its shown form, is known to pass. */
export function silentPasses(
  workspace: Workspace,
): (asserting: string, js: string) => Promise<boolean> {
  const cache = openCache("assertions", codeVersion(import.meta.url), workspaceVersion(workspace));
  const passesInBatch = batched<string, boolean>({
    size: 20,
    inTurn: onFreeCore,
    async together(texts) {
      const files = [{ name: firstFileName, text: texts.map(asCheck).join("\n") }];
      const { observation } = await observe(
        { files, goal: "run", steps: [], claimed: [] },
        workspace,
      );
      const { run } = observation;
      if (!run || run.thrown !== undefined || run.unfinished) return undefined;
      const passed = run.prints.map(({ text }) => Number(text));
      return passed.some(Number.isNaN)
        ? undefined
        : texts.map((_, index) => passed.includes(index));
    },
    alone: async () => false,
  });
  return async (asserting, js) =>
    !needsOwnFile.test(asserting) &&
    !isNotSilent.test(js) &&
    cached(cache, asserting, () => passesInBatch(asserting));
}
