import type { SourceFile } from "../compiler/core/host.ts";
import type { Verdict } from "./example.ts";
import type { Print } from "./observe/program.ts";

/** What an example printed, less what the example that it continues had printed. */
export function ownPrints({ observation, inherited }: Verdict): Print[] {
  const earlier = (inherited?.run?.prints ?? []).map(({ text }) => text);
  return (observation.run?.prints ?? []).filter(({ text }) => {
    const index = earlier.indexOf(text);
    if (index >= 0) earlier.splice(index, 1);
    return index < 0;
  });
}

const stem = (name: string): string => name.replace(/(\.res\.mjs|\.gen\.ts|\.\w+)$/, "");

/** What was generated from the files that the example shows, in the order of those files. */
export function ownOutputs({ example, observation }: Verdict): SourceFile[] {
  const isSource = example.lang === "res" ? /\.res$/ : /\.tsx?$/;
  return example.files
    .filter(({ name, lines }) => isSource.test(name) && lines.some((l) => l.role !== "inherited"))
    .flatMap(({ name }) => observation.outputs.filter((out) => stem(out.name) === stem(name)))
    .filter(({ name }) => example.lang !== "res" || !name.endsWith(".js"));
}
