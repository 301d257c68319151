import type { CompileReply } from "../../compiler/core/protocol.ts";
import type { Editor } from "../editor/editor.ts";
import { highlightedJs } from "../editor/highlight-js.ts";
import type { Panels } from "./panels.ts";
import { problemBox, sentence } from "./problems.ts";
import type { PanelName } from "./run-view.ts";

export const problemBoxes = ({ diagnostics }: CompileReply, editor: Editor): HTMLElement[] =>
  diagnostics.map((found) => problemBox(found, () => editor.goTo(found)));

/** Underlines the problems, lists them, and shows the JavaScript. */
export function showCompiled(
  reply: CompileReply,
  { editor, panels }: { editor: Editor; panels: Panels<PanelName> },
): void {
  const boxes = problemBoxes(reply, editor);
  editor.underline(reply.diagnostics);
  panels.setCount("problems", boxes.length);
  panels.body("problems").replaceChildren(...(boxes.length ? boxes : [sentence("No problems.")]));
  const none = reply.ok
    ? "This compiles to no JavaScript."
    : "There is none until the errors are fixed.";
  const js =
    reply.files
      ?.filter(({ name }) => /\.(res\.mjs|gen\.ts)$/.test(name))
      .map(({ name, text }) => `// ${name}\n${text}`)
      .join("\n") ?? reply.js;
  panels.body("js").replaceChildren(js ? highlightedJs(js) : sentence(none));
}
