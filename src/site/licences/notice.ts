import { readFileSync } from "node:fs";
import path from "node:path";

export interface Notice {
  name: string;
  licence: string;
  source?: string;
  text: string;
}

export const read = (...parts: string[]): string =>
  readFileSync(path.join(...parts), "utf8").trim();

/** A licence text that no installed package has, so the handbook keeps a copy. */
export const keptText = (name: string): string => read("src/content/licences", `${name}.txt`);
