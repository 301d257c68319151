// Node's formatter takes an error's name and message from its stack, where only V8 puts them, and
// brackets an error whose stack has no frame. So each error is lent a stack while it is printed.
import { format, inspect } from "node-inspect-extracted";

const frame = "at \0";
const frameLine = new RegExp(`\\n +${frame}`, "g");

function withLentStacks(print: () => string): string {
  const lent = new Map<Error, PropertyDescriptor | undefined>();
  function lend(this: Error): Error {
    if (!lent.has(this)) lent.set(this, Object.getOwnPropertyDescriptor(this, "stack"));
    const value = `${Error.prototype.toString.call(this)}\n    ${frame}`;
    Reflect.defineProperty(this, "stack", { value, configurable: true });
    // The formatter goes on as usual with an object that answers with itself.
    return this;
  }
  Reflect.defineProperty(Error.prototype, inspect.custom, { value: lend, configurable: true });
  try {
    return print().replace(frameLine, "");
  } finally {
    Reflect.deleteProperty(Error.prototype, inspect.custom);
    for (const [error, own] of lent) {
      if (own) Reflect.defineProperty(error, "stack", own);
      else Reflect.deleteProperty(error, "stack");
    }
  }
}

/** As Node's `format` and `inspect`, with errors as the manual shows them: without their frames. */
export const formatValues = (...values: unknown[]): string =>
  withLentStacks(() => format(...values));
export const inspectValue = (value: unknown, options?: object): string =>
  withLentStacks(() => inspect(value, options));
