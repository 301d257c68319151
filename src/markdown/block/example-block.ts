import type { Element } from "hast";
import { type Example, type Language, textOf, type Verdict } from "../../verify/example.ts";
import { isMarker } from "../../verify/markers.ts";
import { defaultFileNames } from "../../verify/plan.ts";
import { highlightedPre } from "../code-lines.ts";
import type { BlockContext } from "./context.ts";
import { frame } from "./frame.ts";
import { messages } from "./messages.ts";
import { outputPanels } from "./output-panels.ts";
import { sourcePanel } from "./source-panel.ts";

const languageNames: Record<Language, string> = {
  res: "ReScript",
  resi: "ReScript interface",
  ts: "TypeScript",
  tsx: "TypeScript",
  js: "JavaScript",
  jsx: "JavaScript",
  json: "",
};

/** The whole program, set-up and earlier parts included, as the editor takes it. */
function editableSource({ files, lang }: Example): string | undefined {
  if (lang !== "res") return undefined;
  return files
    .map(({ name, lines }, index) => {
      const marker = index === 0 && name === defaultFileNames.res ? "" : `// @filename: ${name}\n`;
      const kept = lines.filter(({ text, role }) =>
        role === "inherited" ? !isMarker(text) : role !== "marker",
      );
      return `${marker}${textOf(kept).trim()}\n`;
    })
    .join("\n");
}

/** A verified example with all that the build found out about it. */
export async function exampleBlock(
  verdict: Verdict,
  context: BlockContext,
  notices: Element[] = [],
  source: string | undefined = editableSource(verdict.example),
): Promise<Element> {
  const { example } = verdict;
  const content = [...(await sourcePanel(verdict, context)), ...messages(verdict, context)];
  return frame({
    id: context.id,
    title: example.options.title ?? example.options.file,
    panels: [
      { label: languageNames[example.lang], content: [...content, ...notices] },
      ...(await outputPanels(verdict)),
    ],
    editable: source !== undefined,
    properties: { dataMode: example.mode, dataSource: source },
  });
}

/** Code that is not an example: a shell command, a style sheet, a signature. */
export async function plainBlock(code: string, lang: string, title?: string): Promise<Element> {
  const content = [await highlightedPre(code, lang)];
  const properties = { dataBare: title ? undefined : "" };
  return frame({ id: "", title, panels: [{ label: "", content }], properties });
}
