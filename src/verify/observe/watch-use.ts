// Runs in an example's process, and lists the files outside its own folder that it relies on.
import module, { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const fs: typeof import("node:fs") = require("node:fs");
const path: typeof import("node:path") = require("node:path");
const channels: typeof import("node:diagnostics_channel") = require("node:diagnostics_channel");
const { fileURLToPath }: typeof import("node:url") = require("node:url");
const { readFileSync, realpathSync, writeFileSync } = fs;

/** These look at all that is below a folder. */
const walksFolders = /^(?:cp|glob|watch)/;
const takesTwoPaths = /^(?:copyFile|rename|link|symlink)/;
/** Its first argument is the start of a name that is new each time. */
const makesName = /^mkdtemp/;

function beforeEachCall(owner: object, note: (name: string, args: unknown[]) => void): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof value !== "function" || !/^[a-z]/.test(name)) continue;
    const watched = new Proxy(value, {
      apply(target, self, args) {
        note(name, args);
        return Reflect.apply(target, self, args);
      },
    });
    Reflect.set(owner, name, watched);
  }
}

/** The result lists the address of each module that was imported, and "" for one not found. */
function watchImports(ownDir: string): () => string[] {
  if (module.registerHooks) {
    const urls: string[] = [];
    module.registerHooks({
      resolve(specifier, context, next) {
        const index = urls.push("") - 1;
        const resolved = next(specifier, context);
        urls[index] = resolved.url;
        return resolved;
      },
    });
    return () => urls;
  }
  // Before Node 22.15 a hook runs in a thread of its own, which can be heard at exit only by file.
  const log = path.join(ownDir, "imports.log");
  writeFileSync(log, "");
  const hook = `import { appendFileSync } from "node:fs";
    export async function resolve(specifier, context, next) {
      let resolved;
      try { return (resolved = await next(specifier, context)); }
      finally { appendFileSync(${JSON.stringify(log)}, (resolved?.url ?? "") + "\\n"); }
    }`;
  module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
  return () => readFileSync(log, "utf8").split("\n").slice(0, -1);
}

/** The result gives null when the program has used what cannot be listed, such as a process. */
export function watchUse(ownDir: string): () => string[] | null {
  const paths = new Set<string>();
  let isInDoubt = false;
  const doubt = (): void => {
    isInDoubt = true;
  };
  const isOwn = (file: string): boolean => (file + path.sep).startsWith(ownDir + path.sep);

  function noteFile(name: string, args: unknown[]): void {
    const isPath = (arg: unknown): boolean =>
      typeof arg === "string" || arg instanceof URL || Buffer.isBuffer(arg);
    if (makesName.test(name)) return;
    for (const given of args.slice(0, takesTwoPaths.test(name) ? 2 : 1).filter(isPath)) {
      const file = given instanceof URL ? fileURLToPath(given) : path.resolve(String(given));
      if (isOwn(file)) continue;
      if (walksFolders.test(name) || (name.includes("dir") && Object(args[1]).recursive)) doubt();
      paths.add(file);
    }
  }

  const imports = watchImports(ownDir);
  for (const owner of [fs, fs.promises]) beforeEachCall(owner, noteFile);
  beforeEachCall(require("node:child_process"), doubt);
  for (const name of [
    "worker_threads",
    "net.client.socket",
    "undici:request:create",
    "udp.socket",
  ]) {
    channels.subscribe(name, doubt);
  }
  module.syncBuiltinESMExports();

  /** The folder around the program's own holds links to packages, and is gone after the check. */
  function lasting(file: string): string {
    if (!file.startsWith(path.resolve(ownDir, "../..") + path.sep)) return file;
    try {
      return realpathSync(file);
    } catch {
      doubt();
      return file;
    }
  }

  return () => {
    for (const url of imports()) {
      if (url.startsWith("file:")) paths.add(fileURLToPath(url));
      else if (/^(?:node:(?:sqlite|dns|wasi)|$)/.test(url)) doubt();
    }
    const used = [...paths].filter((file) => !isOwn(file)).map(lasting);
    return isInDoubt ? null : used;
  };
}
