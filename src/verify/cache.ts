import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { cacheDir, markUsed } from "../compiler/cache-dir.ts";

/** Each has a folder of its own. */
export const cacheNames = [
  "assertions",
  "browser-compiler",
  "course",
  "examples",
  "highlights",
  "hovers",
  "mutants",
  "signatures",
] as const;
type CacheName = (typeof cacheNames)[number];

/** An entry's file name starts with this many characters of its code's version. */
export const versionLength = 12;

const digest = (id: string, value: Buffer | string): string =>
  createHash("sha256").update(id).update(value).digest("hex");
const checksumLength = digest("", "").length;

/** Values on disk, by key. An entry that fails its checksum counts as absent. */
export interface Cache<Value> {
  get(key: unknown): Value | undefined;
  set(key: unknown, value: Value): void;
}

export const noCache = { get: (): undefined => undefined, set: (): void => {} };

/**
 * `code` is the `codeVersion` of the module that works the values out. `inputs` names whatever else
 * decides a value, apart from its key.
 */
export function openByteCache(name: CacheName, code: string, inputs = ""): Cache<Buffer> {
  const dir = path.join(cacheDir(), name);
  mkdirSync(dir, { recursive: true });
  const idOf = (key: unknown): string =>
    `${code.slice(0, versionLength)}-${digest(`${code}${inputs}\0`, JSON.stringify(key))}`;
  return {
    get(key) {
      const id = idOf(key);
      try {
        const entry = readFileSync(path.join(dir, id));
        const value = entry.subarray(checksumLength);
        if (entry.toString("latin1", 0, checksumLength) !== digest(id, value)) return undefined;
        markUsed(path.join(dir, id));
        return value;
      } catch {
        return undefined;
      }
    },
    set(key, value) {
      const id = idOf(key);
      const draft = path.join(dir, `${id}.${randomUUID()}`);
      try {
        writeFileSync(draft, Buffer.concat([Buffer.from(digest(id, value)), value]));
        renameSync(draft, path.join(dir, id));
      } catch {
        // A full disk costs the next run some time, and nothing else.
      }
    },
  };
}

/** The same for JSON values. */
export function openCache<Value>(name: CacheName, code: string, inputs?: string): Cache<Value> {
  const bytes = openByteCache(name, code, inputs);
  return {
    get(key) {
      const json = bytes.get(key);
      return json && JSON.parse(json.toString());
    },
    set: (key, value) => bytes.set(key, Buffer.from(JSON.stringify(value))),
  };
}

/** Works a value out unless the cache has it, and stores it if `isWorthKeeping`. */
export async function cached<Value>(
  cache: Cache<unknown>,
  key: unknown,
  work: () => Promise<Value>,
  isWorthKeeping: (value: Value) => boolean = () => true,
): Promise<Value> {
  const known = cache.get(key) as Value | undefined;
  if (known !== undefined) return known;
  const value = await work();
  if (isWorthKeeping(value)) cache.set(key, value);
  return value;
}
