import { tokens } from "../../compiler/core/code-only.ts";
import type { SourceFile } from "../../compiler/core/host.ts";

/** Each `name` for which a script has the string `"./name"`, as an import or a worker does. */
function namedBy({ text }: SourceFile): string[] {
  return [...tokens(text, "javascript")].flatMap(
    (token) => /^(?:"\.\/(.+)"|'\.\/(.+)'|\.\/(.+))$/.exec(token.text)?.slice(1).join("") ?? [],
  );
}

/** Of some scripts' names, those that the others do not lead to: the ones to run. */
export function rootScripts(names: string[], scripts: SourceFile[]): string[] {
  if (names.length === 1) return names;
  const reached = new Set(names);
  const imported = new Set<string>();
  for (const name of reached) {
    const script = scripts.find((each) => each.name === name);
    for (const other of script ? namedBy(script) : []) {
      reached.add(other);
      if (other !== name) imported.add(other);
    }
  }
  const roots = names.filter((name) => !imported.has(name));
  return roots.length > 0 ? roots : names.slice(-1);
}
