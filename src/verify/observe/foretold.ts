import { type Probe, tryWrap } from "./instrument.ts";
import type { Remarked } from "./program.ts";

const failure = /(?<!\b(?:not|never|no longer) |n't )\b(?:throws?|raises?|fails)\b|❌/i;

export const speaksOfThrowing = (comment: string): boolean => failure.test(comment);

const helpers = [
  "const quoted__ = (error, comment) => {",
  "const message = String((error?._1 ?? error)?.message ?? '').replace(/\\s+/g, ' ');",
  "return message.length > 3 && comment.includes(message); };",
].join("");

/** Lets a program go on after an exception, when a comment says that it comes or quotes its message. */
export function forgiver(remarked: Remarked[]): Probe {
  const clause = (comment: string): string =>
    speaksOfThrowing(comment)
      ? "catch {}"
      : `catch (error) { if (!quoted__(error, ${JSON.stringify(comment)})) throw error; }`;
  return {
    wraps: remarked.map(({ file, site }, id) => tryWrap(file, site, "", `forgive${id}__`)),
    helpers,
    clauses: Object.fromEntries(
      remarked.map(({ comment }, id) => [`forgive${id}__`, clause(comment)]),
    ),
  };
}
