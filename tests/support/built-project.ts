import { writeFileSync } from "node:fs";
import path from "node:path";
import { toolOutput } from "../../src/compiler/process.ts";
import { link } from "../../src/compiler/workspace.ts";
import { cli, run } from "./command.ts";
import { copyInto } from "./example-project.ts";
import { tempDir } from "./temp-dir.ts";

export const esModules = {
  "package-specs": { module: "esmodule", "in-source": true },
  suffix: ".res.mjs",
};

/** A folder with ReScript's runtime installed. Objects are written as JSON; `links` lead to folders. */
export function projectDir(files: Record<string, string | object>, links = {}) {
  const texts = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" ? content : JSON.stringify(content),
  ]);
  const dir = tempDir(Object.fromEntries(texts));
  copyInto("@rescript/runtime", path.join(dir, "node_modules"));
  for (const [at, target] of Object.entries<string>(links)) {
    link(path.join(dir, target), path.join(dir, at));
  }
  return dir;
}

export const build = (cwd: string) => toolOutput("rescript", ["build"], { cwd });

/** Writes a page into a project, and gives the status of each example or else its failure. */
export async function checkIn(cwd: string, page: string, name = "README.md") {
  writeFileSync(path.join(cwd, name), page);
  const { code, stdout, stderr } = await run([...cli, "check", "--json", name], { cwd });
  if (code === 2) throw new Error(stderr);
  return JSON.parse(stdout).examples.map(({ status, message }) => message || status);
}
