import type { SourceFile } from "../../compiler/core/host.ts";

/** Of some scripts' names, those that no script imports: the ones to run. */
export function rootScripts(names: string[], scripts: SourceFile[]): string[] {
  const roots = names.filter((name) => !scripts.some(({ text }) => text.includes(`./${name}`)));
  return roots.length > 0 ? roots : names.slice(-1);
}
