import { callFromReScript, type Probe, tryWrap, type Wrap } from "./instrument.ts";
import type { ClaimedLine, Run, Site } from "./program.ts";

const helpers = [
  "const log__ = console.log;",
  'const mark__ = (step, id) => log__("~~claim " + step + " " + id);',
  "const traced__ = (id, print) => (...all) => {",
  "mark__(1, id); try { return print(...all); } finally { mark__(-1, id); } };",
].join("");
const mark = /^\s*~~claim (-?1) (\d+)\n$/;

function traceWrap(file: string, site: Site, id: number): Wrap {
  const isReScript = file.endsWith(".res");
  const [enter, leave] = [`mark__(1, ${id})`, `mark__(-1, ${id})`];
  const around = (before: string, after: string): Wrap => ({ ...site, file, before, after });
  if (site.kind === "declaration") {
    const call = isReScript ? callFromReScript : (code: string): string => `${code};`;
    return around(`${call(enter)} `, `; ${call(leave).slice(0, -1)}${isReScript ? "" : ";"}`);
  }
  if (site.kind !== "printer") return tryWrap(file, site, enter, `leave${id}__`);
  // Tracing the function itself follows the line into callbacks, loops and timers.
  return isReScript
    ? around("({ let print = ", `; true ? %raw("traced__")(${id}, print) : print })`)
    : around(`traced__(${id}, `, ")");
}

/** Prints a mark as each claimed line's code starts, and another as it ends. */
export function tracer(claimed: ClaimedLine[]): Probe {
  return {
    wraps: claimed.flatMap(({ file, sites }, id) =>
      (sites ?? []).map((site) => traceWrap(file, site, id)),
    ),
    helpers,
    clauses: Object.fromEntries(
      claimed.map((_, id) => [`leave${id}__`, `finally { mark__(-1, ${id}); }`]),
    ),
  };
}

/** Which prints lie between each claim's marks, provided that the copy did as the original did. */
export function printsFromTrace(
  claimed: ClaimedLine[],
  real: Run,
  trace: Run | undefined,
): (number[] | null)[] {
  const claims = claimed.map(() => ({ depth: 0, prints: [] as number[] }));
  const texts: string[] = [];
  for (const { text } of trace?.prints ?? []) {
    const [, step, id] = mark.exec(text) ?? [];
    const marked = claims[Number(id)];
    if (marked) marked.depth += Number(step);
    else {
      for (const { depth, prints } of claims) if (depth > 0) prints.push(texts.length);
      texts.push(text);
    }
  }
  const threw = real.thrown !== undefined;
  const isFaithful =
    trace &&
    !trace.unfinished &&
    threw === (trace.thrown !== undefined) &&
    texts.length === real.prints.length;
  return claims.map(({ depth, prints }, id) => {
    const isTold = isFaithful && claimed[id]?.sites && (depth === 0 || threw);
    return isTold && prints.every((at) => texts[at] === real.prints[at]?.text) ? prints : null;
  });
}
