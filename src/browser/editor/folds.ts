import { codeFolding, foldEffect } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { element } from "../dom.ts";

/** Code that is already known shows as one button, which opens it. */
export const folds: Extension = codeFolding({
  preparePlaceholder: ({ doc }, { from, to }) =>
    doc.lineAt(to).number - doc.lineAt(from).number + 1,
  placeholderDOM(_view, unfold, lines: number) {
    const label = `Show ${lines === 1 ? "1 line" : `${lines} lines`} from earlier`;
    const control = element("button", { type: "button", class: "editor-fold" }, label);
    control.addEventListener("click", unfold);
    return control;
  },
});

/** Folds some ranges, and puts the cursor after the last, as a fold opens around the cursor. */
export function fold(view: EditorView, ranges: [from: number, to: number][]): void {
  const end = ranges.at(-1)?.[1];
  if (end === undefined) return;
  view.dispatch({
    selection: { anchor: Math.min(end + 1, view.state.doc.length) },
    effects: ranges.map(([from, to]) => foldEffect.of({ from, to })),
  });
}
