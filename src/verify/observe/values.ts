import type { Probe, Wrap } from "./instrument.ts";
import { type ClaimedLine, type ClaimedValue, fitsClaim, type Run } from "./program.ts";

type Value = NonNullable<ClaimedLine["value"]>;

interface Seen {
  printed: string;
  shown: string;
  isEqual: boolean;
}

const prefix = "~~value ";
const helpers = [
  'import * as util__ from "node:util";',
  "const value__ = (actual, ...claimed) => {",
  "const isEqual = claimed.length > 0 && util__.isDeepStrictEqual(actual, claimed[0]);",
  "const [printed, shown] = [util__.format(actual), util__.inspect(actual)];",
  `console.log("${prefix}" + JSON.stringify({ printed, shown, isEqual })); return actual; };`,
].join("");

/** With `asCode`, the claim's text is compiled as an expression of the value's type. */
function valueProbe(file: string, { from, to, text }: Value, asCode: boolean): Probe {
  const around = (before: string, after: string): Wrap[] => [{ file, from, to, before, after }];
  const claimed = asCode ? `, false ? actual__ : (${text}\n)` : "";
  const wraps = file.endsWith(".res")
    ? around("{ let actual__ = ", `; let () = %raw("value__")(actual__${claimed}); actual__ }`)
    : around("value__((", asCode ? `), (${text}\n))` : "))");
  return { wraps, helpers, clauses: {} };
}

/** An expression's value, and whether a claim gives it, in the source's language or as Node shows it. */
export async function claimedValue(
  file: string,
  value: Value,
  runWith: (probe: Probe) => Promise<Run | undefined>,
): Promise<ClaimedValue | null> {
  for (const asCode of [true, false]) {
    const run = await runWith(valueProbe(file, value, asCode));
    if (!run || run.unfinished || run.thrown !== undefined) continue;
    const seen = run.prints
      .map(({ text }) => text.trimStart())
      .filter((text) => text.startsWith(prefix))
      .map((text): Seen => JSON.parse(text.slice(prefix.length)));
    if (seen.length === 0 && asCode) continue;
    // The run got past an expression that gave no value, which only a foretold exception allows.
    if (seen.length === 0)
      return value.mayThrow ? { shown: "an exception", isClaimed: true } : null;
    const isClaimed = seen.every(
      ({ printed, shown, isEqual }) =>
        isEqual || fitsClaim(printed, value.text) || fitsClaim(shown, value.text),
    );
    return { shown: seen.map(({ shown }) => shown).join(", then "), isClaimed };
  }
  return null;
}
