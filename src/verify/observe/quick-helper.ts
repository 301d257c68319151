// Starting Node costs four compiles. A program that only computes and prints runs here instead,
// on new instances of its modules. This lane can only pass a program: on any failure or doubt it
// answers null, and a real process decides. If a program leaves a mark, the helper ends.
import { readFileSync } from "node:fs";
import module from "node:module";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import vm from "node:vm";
import type { SourceFile } from "../../compiler/core/host.ts";
import type { Print } from "./program.ts";
import { prepareRealm, pureModules } from "./quick-realm.ts";

export interface QuickJob {
  scripts: SourceFile[];
  entries: string[];
  /** The scripts that the entries must lead to. */
  required?: string[];
  runtimeDir: string;
}

// The global itself is about to be put out of reach.
const { process } = globalThis;

/** Words by which a program could see or change what is shared, without the helper noticing. */
const telltales = [
  /globalThis|import\s*[(.]|console\.(?!log|info|warn|error|debug)|console[^.]/,
  /defineProp|__define|getOwnPropertyDesc|isFrozen|isSealed|isExtensible|Reflect\b/,
  // Small buffers are cut from one pool.
  /\.buffer\b|byteOffset|allocUnsafe/,
  // Streams keep this setting out of sight.
  /DefaultHighWaterMark/,
];
const showsProcess = /\n\s+at |\p{Cc}\[/u;
const maxOutput = 20_000;
const runtimePrefix = "@rescript/runtime/";
const runtimeCode = new Map<string, { source: string; cachedData: Buffer }>();

let current = { prints: [] as Print[], size: 0, doubted: false };

function doubt(): never {
  current.doubted = true;
  throw new Error("This program needs a real process.");
}

function print({ stream, text }: Print): void {
  current.size += text.length;
  if (current.size > maxOutput || showsProcess.test(text)) doubt();
  current.prints.push({ stream, text: Buffer.from(text).toString() });
}

/** The runtime has state of its own, so a program gets new instances, made from kept bytecode. */
function runtimeModule(identifier: string, runtimeDir: string): vm.Module {
  const kept = runtimeCode.get(identifier);
  if (kept)
    return new vm.SourceTextModule(kept.source, { identifier, cachedData: kept.cachedData });
  const source = readFileSync(
    path.join(runtimeDir, identifier.slice(runtimePrefix.length)),
    "utf8",
  );
  // Node has this method, and its type declarations do not.
  const made = new vm.SourceTextModule(source, { identifier }) as vm.SourceTextModule &
    Pick<vm.Script, "createCachedData">;
  runtimeCode.set(identifier, { source, cachedData: made.createCachedData() });
  return made;
}

function builtInModule(builtIn: Record<string, unknown>): vm.Module {
  const exported: Record<string, unknown> = { ...builtIn, default: builtIn };
  return new vm.SyntheticModule(Object.keys(exported), function () {
    for (const [name, value] of Object.entries(exported)) this.setExport(name, value);
  });
}

function moduleOf(identifier: string, { scripts, runtimeDir }: QuickJob): vm.Module {
  if (identifier.startsWith(runtimePrefix)) return runtimeModule(identifier, runtimeDir);
  const builtIn = pureModules.get(identifier);
  if (builtIn) return builtInModule(builtIn);
  const { text } = scripts.find(({ name }) => name === identifier) ?? doubt();
  return new vm.SourceTextModule(text, { identifier });
}

async function evaluate(job: QuickJob): Promise<void> {
  const modules = new Map<string, vm.Module>();
  const load = (id: string): vm.Module => {
    const loaded = modules.get(id) ?? moduleOf(id, job);
    modules.set(id, loaded);
    return loaded;
  };
  for (const entry of job.entries.map(load)) {
    if (entry.status === "unlinked") {
      await entry.link((specifier, { identifier }) =>
        load(specifier.startsWith(".") ? path.posix.join(identifier, "..", specifier) : specifier),
      );
    }
    let hasEnded = false;
    // A failure is an unhandled rejection, like any that the program leaves behind.
    void entry.evaluate().then(() => {
      hasEnded = true;
    });
    // With no timers there are only microtasks, and they have all run by the next turn.
    await setImmediate();
    if (!hasEnded) doubt();
  }
  if (job.required?.some((name) => !modules.has(name))) doubt();
}

// A helper is killed, and never gets to the exit at which Node would save this.
module.flushCompileCache?.();
const isUnchanged = prepareRealm(print, doubt);

async function run(job: QuickJob): Promise<Print[] | null> {
  if (job.scripts.some(({ text }) => telltales.some((words) => words.test(text)))) return null;
  current = { prints: [], size: 0, doubted: false };
  // `RegExp.$1` and its kin remember the last match.
  /^/.test("");
  await evaluate(job).catch(() => {
    current.doubted = true;
  });
  if (!isUnchanged()) process.exit(1);
  return current.doubted ? null : current.prints;
}

process.on("unhandledRejection", () => {
  current.doubted = true;
});
// Node gives most warnings once in a process, so the next program would miss its own.
process.on("warning", ({ message }) => message.startsWith("VM Modules") || process.exit(1));
process.on("message", async (job: QuickJob) => process.send?.(await run(job)));
