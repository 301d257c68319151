import type { Properties } from "hast";
import { firstFileName } from "../../compiler/core/layout.ts";
import { type Example, type ExampleFile, textOf, type Verdict } from "../../verify/example.ts";
import { isMarker } from "../../verify/markers.ts";

/** What an example takes over from the one that it continues. */
export interface Earlier {
  /** Where its code stands in the editable source. */
  ranges: [from: number, to: number][];
  prints: string[];
}

function editableFile({ name, lines }: ExampleFile, index: number): string {
  const marker = index === 0 && name === firstFileName ? "" : `// @filename: ${name}\n`;
  const kept = lines.filter(({ text, role }) =>
    role === "inherited" ? !isMarker(text) : role !== "marker",
  );
  return `${marker}${textOf(kept).trim()}\n`;
}

/** The whole program, set-up and earlier parts included, as the editor takes it. */
export const editableSource = ({ files }: Example): string => files.map(editableFile).join("\n");

function earlierPart({ example, inherited }: Verdict): Earlier | undefined {
  if (!example.previous) return undefined;
  const ranges: Earlier["ranges"] = [];
  let start = 0;
  for (const [index, file] of example.files.entries()) {
    const lines = file.lines.filter(({ role }) => role === "inherited");
    const { length } = editableFile({ ...file, lines }, index).trimEnd();
    if (lines.length > 0) ranges.push([start, start + length]);
    start += editableFile(file, index).length + 1;
  }
  return { ranges, prints: (inherited?.run?.prints ?? []).map(({ text }) => text) };
}

/** What Edit needs to know of an example, as attributes of its block. */
export function editableProperties(verdict: Verdict, source?: string): Properties {
  const earlier = earlierPart(verdict);
  return {
    dataSource: source ?? editableSource(verdict.example),
    dataEarlier: earlier && JSON.stringify(earlier),
    dataHasDocument: verdict.example.program.page && "",
  };
}
