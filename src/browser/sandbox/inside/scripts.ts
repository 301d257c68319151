/** Runs the script at a URL, and is done when the script is. */
export type RunScript = (url: string) => unknown;

let evaluated = 0;

/** WebKit hides an uncaught error from the sandbox's listeners unless a script with a URL threw it. */
export async function evaluateAsScript(expression: string, runScript: RunScript): Promise<unknown> {
  const key = `$value${++evaluated}`;
  // In an array, so that a function does not take the key for its name.
  const file = new Blob([`self.${key} = [${expression}]`], { type: "text/javascript" });
  await runScript(URL.createObjectURL(file));
  const [value] = Reflect.get(self, key);
  Reflect.deleteProperty(self, key);
  return value;
}
