import type { Host } from "../../src/compiler/core/host.ts";
import { LimitError, requestLimits } from "../../src/compiler/core/limits.ts";
import { answer } from "../../src/compiler/core/operations.ts";
import { RequestError } from "../../src/compiler/core/request-error.ts";
import { nativeHost } from "../../src/compiler/scratch.ts";

export { wasmHost } from "../../src/site/browser-compiler/in-process.ts";

/**
 * The only known differences between the hosts. The compiler folds a float to an int with its
 * processor's own conversion, and out of range ARM saturates where x64 does not.
 */
export const processorDependent = [
  { source: "Console.log(Float.toInt(3e9))", onArm: 2147483647, onX64: -2147483648 },
  { source: "Console.log(2 ** 63)", onArm: -1, onX64: 0 },
  { source: "Console.log(0 ** -1)", onArm: -1, onX64: 0 },
];

/** A reply, or the sentence that a reader would get in its place. */
export function ask(host: Host, operation: string, request: object, limits = {}) {
  const patient = { ...requestLimits, timeoutMs: 60_000, ...limits };
  return answer(operation, request, host, patient).catch((error) => {
    if (error instanceof LimitError) return { error: error.sentence };
    if (error instanceof RequestError) return { error: error.message };
    throw error;
  });
}

/** The native process starts first, and works while WebAssembly holds this thread. */
export async function askBoth(wasm: Host, operation: string, request: object) {
  const pending = ask(nativeHost, operation, request);
  await new Promise(setImmediate);
  return { wasm: await ask(wasm, operation, request), native: await pending };
}

const divider = { name: "Divider.res", text: "let endOfOneFormattedFile = 0\n" };

/** A process formats many files in the time that it takes to start. It stops at a syntax error. */
export async function formatNatively(files: { name: string; text: string }[]) {
  const formatted = [];
  for (let from = 0; from < files.length; from += 200) {
    const batch = files
      .slice(from, from + 200)
      .map(({ name, text }, index) => ({ name: `F${index}${name}`, text }));
    const args = batch.flatMap(({ name }) => ["-format", name, "-format", divider.name]);
    const { code, stdout } = await nativeHost([...batch, divider], ({ run }) =>
      run("bsc", args, "src"),
    );
    formatted.push(...stdout.split(divider.text).slice(0, -1), ...(code === 0 ? [] : [undefined]));
  }
  return formatted;
}
