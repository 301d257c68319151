import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { SourceFile } from "../compiler/core/host.ts";

export const courseDir = "src/content/tutorial";

export interface Exercise {
  /** `chapter/exercise`, without the order prefixes, so renumbering keeps links and progress. */
  id: string;
  dir: string;
  starter: string;
  solution: string;
  checks: string;
  wrongs: SourceFile[];
}

export const withoutOrder = (folders: string): string => folders.replace(/(^|\/)\d+-/g, "$1");

export function subfolders(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => path.join(dir, name))
    .sort();
}

export function readExercise(dir: string): Exercise {
  const read = (name: string): string => {
    const file = path.join(dir, name);
    if (!existsSync(file)) throw new Error(`${file}: expected this file, but it does not exist`);
    return readFileSync(file, "utf8");
  };
  return {
    id: withoutOrder(`${path.basename(path.dirname(dir))}/${path.basename(dir)}`),
    dir,
    starter: read("Starter.res"),
    solution: read("Solution.res"),
    checks: read("Checks.res"),
    wrongs: readdirSync(dir)
      .filter((name) => /^Wrong\w*\.res$/.test(name))
      .map((name) => ({ name, text: read(name) })),
  };
}

/** Every exercise, in the order of the course. */
export const readCourse = (): Exercise[] =>
  subfolders(courseDir).flatMap(subfolders).map(readExercise);
