import { readDocument } from "./document.ts";
import { AuthorError, type Example, type Problem, type Rules, type Verdict } from "./example.ts";
import { findFences, formatOf } from "./fences.ts";
import { verifyInOrder } from "./lenient/borrow.ts";
import { tagNotice } from "./near-misses.ts";
import { bareExample, planExamples } from "./plan.ts";
import type { Progress } from "./progress.ts";
import type { Verifier } from "./verifier.ts";

export interface PageResult {
  file: string;
  verdicts: Verdict[];
  /** About fences that are no examples, and seem meant to be. */
  notices: Problem[];
  /** Why the page could not be read. */
  problem?: Problem;
}

function planPage(
  file: string,
  rules: Rules,
): Omit<PageResult, "verdicts"> & { examples: Example[] } {
  try {
    const fences = findFences(readDocument(file), formatOf(file));
    const examples = planExamples(fences, file, rules);
    if (!rules.strict)
      return { file, examples, notices: fences.flatMap((fence) => tagNotice(fence) ?? []) };
    const refused = fences.flatMap((fence) => {
      const notice = tagNotice(fence);
      return notice ? { ...bareExample(fence, notice.meant, rules), problems: [notice] } : [];
    });
    return {
      file,
      examples: [...examples, ...refused].sort((a, b) => a.fence.line - b.fence.line),
      notices: [],
    };
  } catch (error) {
    if (!(error instanceof AuthorError) && !(error instanceof Error && "errno" in error)) {
      throw error;
    }
    const at = (error instanceof AuthorError && error.at) || { line: 1, column: 1 };
    return { file, examples: [], notices: [], problem: { ...at, message: error.message } };
  }
}

const strictly = (verdict: Verdict): Verdict => ({
  ...verdict,
  problems: [...verdict.problems, ...verdict.notices],
  notices: [],
});

/** Checks every example of some pages. A page that cannot be read does not stop the others. */
export function verifyPages(
  files: string[],
  verifier: Verifier,
  progress?: Progress,
  rules: Rules = {},
): Promise<PageResult[]> {
  return Promise.all(
    files.map(async (file) => {
      const { examples, ...page } = planPage(file, rules);
      const pending = rules.lenient
        ? verifyInOrder(examples, verifier)
        : examples.map(verifier.verify);
      const verdicts = await Promise.all(progress?.track(pending) ?? pending);
      return { ...page, verdicts: rules.strict ? verdicts.map(strictly) : verdicts };
    }),
  );
}
