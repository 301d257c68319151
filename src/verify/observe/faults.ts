import type { Print } from "./program.ts";

const inReact = /[\\/]node_modules[\\/]react(?:-dom)?[\\/]/;

/** React's report of an error that a boundary caught is the program working as it should. */
function isCalledByReact(callee: (...values: unknown[]) => void): boolean {
  const trace = { stack: "" };
  Error.captureStackTrace(trace, callee);
  const [, caller = ""] = String(trace.stack).split("\n");
  return inReact.test(caller) && !caller.includes("defaultOnCaughtError");
}

/** Watches the console. The result tells whether what is being printed just now is a fault. */
export function watchFaults(): () => Print["fault"] {
  const { assert, error } = console;
  let current: Print["fault"];
  function printAs(fault: Print["fault"], print: () => void): void {
    current = fault;
    try {
      print();
    } finally {
      current = undefined;
    }
  }
  const watched = {
    assert(...values: Parameters<typeof assert>): void {
      printAs("assertion", () => assert(...values));
    },
    error(...values: unknown[]): void {
      printAs(isCalledByReact(watched.error) ? "react" : current, () => error(...values));
    },
  };
  Object.assign(console, watched);
  return () => current;
}
