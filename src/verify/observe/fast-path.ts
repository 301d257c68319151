// What the two shared helpers have in common. A helper never reports a failure: when a program fails
// there, or does anything unusual, the helper bails out and the program runs again in its own process.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import vm from "node:vm";
import type { SourceFile } from "../../compiler/core/host.ts";
import type { Print } from "./program.ts";

export interface Scripts {
  scripts: SourceFile[];
  entries: string[];
  /** The scripts that the entries must lead to. */
  required?: string[];
}

/** Words by which a program could see or change what is shared, without the helper noticing. */
const denyList = [
  /globalThis|import\s*[(.]|console\.(?!log|info|warn|error|debug)|console[^.]/,
  /defineProp|__define|getOwnPropertyDesc|isFrozen|isSealed|isExtensible|Reflect\b/,
  // Small buffers are cut from one pool.
  /\.buffer\b|byteOffset|allocUnsafe/,
  // Streams keep this setting out of sight.
  /DefaultHighWaterMark/,
];

export const isDenied = ({ scripts }: Scripts, ...more: RegExp[]): boolean =>
  scripts.some(({ text }) => [...denyList, ...more].some((words) => words.test(text)));

const showsProcess = /\n\s+at |\p{Cc}\[/u;
const maxOutput = 20_000;

/** The program that a helper is running. */
export class Attempt {
  hasBailedOut = false;
  #printed = 0;

  constructor() {
    // `RegExp.$1` and its kin remember the last match.
    /^/.test("");
  }

  bailOut(): never {
    this.hasBailedOut = true;
    throw new Error("This program needs a real process.");
  }

  /** As it would come out of a real process, unless it has a stack or a colour in it. */
  checked({ stream, text }: Print): Print {
    this.#printed += text.length;
    if (this.#printed > maxOutput || showsProcess.test(text)) this.bailOut();
    return { stream, text: Buffer.from(text).toString() };
  }
}

/** Node gives most warnings once in a process, so the next program would miss its own. */
export function exitOnWarning(): void {
  process.removeAllListeners("warning");
  process.on("warning", ({ message }) => message.startsWith("VM Modules") || process.exit(1));
}

/** Remembers what `make` made of a file's text, until the file changes. */
export function perFile<T>(make: (source: string, file: string) => T): (file: string) => T {
  const known = new Map<string, { changed: number; made: T }>();
  return (file) => {
    const changed = statSync(file).ctimeMs;
    let entry = known.get(file);
    if (entry?.changed !== changed)
      entry = { changed, made: make(readFileSync(file, "utf8"), file) };
    known.set(file, entry);
    return entry.made;
  };
}

const bytecodeOf = perFile((source, identifier) => {
  // Node has this method, and its type declarations do not.
  const made = new vm.SourceTextModule(source, { identifier }) as vm.SourceTextModule &
    Pick<vm.Script, "createCachedData">;
  return { source, cachedData: made.createCachedData() };
});

/** A library has state of its own, so each program gets new instances, made from kept bytecode. */
function libraryModule(identifier: string): vm.Module {
  const { source, cachedData } = bytecodeOf(identifier);
  return new vm.SourceTextModule(source, { identifier, cachedData });
}

function commonJsModule(exports: object): vm.Module {
  const exported: Record<string, unknown> = { ...exports, default: exports };
  return new vm.SyntheticModule(Object.keys(exported), function () {
    for (const [name, value] of Object.entries(exported)) this.setExport(name, value);
  });
}

/** What a package's name stands for: the path of an ES module, or the exports of a CommonJS one. */
export type Resolve = (specifier: string) => string | object;

export interface Loader {
  /** The module is ready to be evaluated. */
  link(entry: string): Promise<vm.Module>;
  /** The names of the scripts, and the paths of the libraries' files, that have been linked. */
  linked(): string[];
}

/** Loads new instances of a program's scripts, and of all that they import. */
export function loaderOf(scripts: SourceFile[], resolve: Resolve, bailOut: () => never): Loader {
  const modules = new Map<string, vm.Module>();
  function once(id: string, make: () => vm.Module): vm.Module {
    const module = modules.get(id) ?? make();
    modules.set(id, module);
    return module;
  }
  const library = (file: string): vm.Module => once(file, () => libraryModule(file));
  const script = (identifier: string): vm.Module =>
    once(identifier, () => {
      const { text } = scripts.find(({ name }) => name === identifier) ?? bailOut();
      return new vm.SourceTextModule(text, { identifier });
    });

  function imported(specifier: string, { identifier }: vm.Module): vm.Module {
    if (specifier.startsWith(".")) {
      const target = path.join(identifier, "..", specifier);
      return path.isAbsolute(target) ? library(target) : script(target);
    }
    const found = resolve(specifier);
    return typeof found === "string"
      ? library(found)
      : once(specifier, () => commonJsModule(found));
  }

  return {
    async link(entry) {
      const module = script(entry);
      if (module.status === "unlinked") await module.link(imported);
      return module;
    },
    linked: () => [...modules.keys()],
  };
}
