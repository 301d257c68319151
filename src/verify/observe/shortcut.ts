import type { Span } from "../../compiler/parse-tree.ts";
import type { Observation, Program, Site } from "./program.ts";

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

/**
 * When all of a program's prints come from top-level calls of the console, the nth call made the
 * nth print. Most examples are like that, and need no traced copy, which would find the same.
 */
export function printsByPosition(
  { prints: calls, claimed }: Program,
  { outputs: [output], run }: Observation,
): (number[] | null)[] | undefined {
  if (!calls || !output || !run || run.thrown !== undefined) return undefined;
  // A call prints once, unless the program has a console or a stream of its own.
  const counts = [
    run.prints.length,
    count(output.text, /console\b/gi),
    count(output.text, /^console\.\w+\(/gm),
  ];
  if (counts.some((found) => found !== calls.length) || /stdout|stderr/.test(output.text)) return;
  // Code inside a call's arguments has ended before the call prints.
  const isBehind = (call: Span, site: Site): boolean =>
    site.kind === "printer" ? overlaps(call, site) : site.from <= call.from && call.to <= site.to;
  return claimed.map(
    ({ sites }) =>
      sites &&
      calls.flatMap((call, index) => (sites.some((site) => isBehind(call, site)) ? index : [])),
  );
}
