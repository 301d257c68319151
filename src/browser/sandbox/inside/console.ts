import type { Print } from "../../../verify/observe/program.ts";
import { formatValues, inspectValue } from "./errors.ts";
import { table } from "./table.ts";

export const describeThrown = (thrown: unknown): string =>
  typeof thrown === "string" ? thrown : inspectValue(thrown);

/** Node's console, with Node's own formatter, so that values print as they do in the manual. */
export function nodeConsole(print: (print: Print) => void): Partial<Console> {
  let indent = "";
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  const writer =
    (stream: Print["stream"]) =>
    (...values: unknown[]): void => {
      const text = formatValues(...values).replaceAll("\n", `\n${indent}`);
      print({ stream, text: `${indent}${text}\n` });
    };
  const [log, error] = [writer("stdout"), writer("stderr")];
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += "  ";
  };
  const timeLog = (label = "default"): void =>
    log(`${label}: ${(performance.now() - (timers.get(label) ?? 0)).toFixed(3)}ms`);
  return {
    log,
    info: log,
    debug: log,
    dirxml: log,
    error,
    warn: error,
    group,
    groupCollapsed: group,
    timeLog,
    timeEnd: timeLog,
    table: (data: unknown) =>
      typeof data === "object" && data ? log("%s", table(data)) : log(data),
    dir: (value: unknown, options?: object) => log("%s", inspectValue(value, options)),
    trace: (...values: unknown[]) => error(`Trace${values.length ? ":" : ""}`, ...values),
    groupEnd() {
      indent = indent.slice(2);
    },
    assert(holds?: unknown, ...values: unknown[]) {
      if (!holds)
        error("%s", `Assertion failed${values.length ? `: ${formatValues(...values)}` : ""}`);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s", `${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => counts.delete(label),
    time: (label = "default") => timers.set(label, performance.now()),
  };
}
