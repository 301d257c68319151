// Lets a Node that cannot run TypeScript run it. `npm ci --omit=dev` leaves out the one that can.
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";

if (!process.features.typescript && isMainThread) register(import.meta.url);

/** @type {import("node:module").LoadHook} */
export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const { default: ts } = await import("typescript");
  const compilerOptions = { module: "esnext", target: "es2023", verbatimModuleSyntax: true };
  const { outputText } = ts.transpileModule(readFileSync(new URL(url), "utf8"), {
    compilerOptions,
  });
  return { format: "module", source: outputText, shortCircuit: true };
}
