/** A path without `.`, `..` or doubled slashes, from the root. */
export function resolvePath(folder: string, path: string): string {
  const parts: string[] = [];
  for (const part of (path.startsWith("/") ? path : `${folder}/${path}`).split("/")) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf("/")) || "/";

export type Entry = Uint8Array | "folder";

/** A file system in memory, by resolved path. Contents are replaced whole, and never changed. */
export class Files {
  readonly #entries: Map<string, Entry>;

  /** What is done to a copy leaves the original as it was. */
  constructor(original?: Files) {
    this.#entries = new Map(original ? original.#entries : [["/", "folder"]]);
  }

  get(path: string): Entry | undefined {
    return this.#entries.get(path);
  }

  /** Also makes the folders above it. */
  set(path: string, entry: Entry): void {
    if (!this.#entries.has(parentOf(path))) this.set(parentOf(path), "folder");
    this.#entries.set(path, entry);
  }

  delete(path: string): boolean {
    return this.#entries.delete(path);
  }

  namesIn(folder: string): string[] {
    return [...this.#entries.keys()]
      .filter((path) => path !== "/" && parentOf(path) === folder)
      .map((path) => path.slice(path.lastIndexOf("/") + 1));
  }
}
