import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import {
  activateHover,
  type EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from "@codemirror/view";
import type { PositionRequest, ReplyTo } from "../../compiler/core/protocol.ts";
import { element } from "../dom.ts";

/** Undefined when no answer came. */
export type AskForHelp = <Name extends "hover" | "complete">(
  operation: Name,
  request: PositionRequest,
  signal?: AbortSignal,
) => Promise<ReplyTo<Name> | undefined>;

function placeAt({ doc }: EditorState, offset: number): PositionRequest {
  const line = doc.lineAt(offset);
  return { source: doc.toString(), line: line.number, column: offset - line.from + 1 };
}

async function typeAt(
  { state }: EditorView,
  offset: number,
  ask: AskForHelp,
): Promise<Tooltip | null> {
  const word = state.wordAt(offset);
  const reply = word && (await ask("hover", placeAt(state, word.from)));
  if (!word || !reply?.type) return null;
  const dom = element(
    "div",
    { class: "editor-tip", role: "status" },
    element("code", {}, reply.type),
    reply.doc ? element("p", {}, reply.doc.replaceAll("`", "")) : undefined,
  );
  return { pos: word.from, end: word.to, create: () => ({ dom }) };
}

async function completions(
  context: CompletionContext,
  ask: AskForHelp,
): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/(?:[\w)\]"](?:\.|->)|~)[\w']*/)) return null;
  if (context.matchBefore(/\b\d+\.\d*|\/\/.*/)) return null;
  const aborter = new AbortController();
  context.addEventListener("abort", () => aborter.abort(), { onDocChange: true });
  const place = placeAt(context.state, context.pos);
  const reply = await ask("complete", place, aborter.signal);
  if (!reply) return null;
  return {
    from: context.matchBefore(/[\w']*/)?.from ?? context.pos,
    validFor: /^[\w']*$/,
    options: reply.items.map(({ label, detail, doc }) => ({
      label,
      detail: detail ?? undefined,
      info: doc?.replaceAll("`", "") || undefined,
    })),
  };
}

/** Types on hover and at Mod-i, and completion. */
export function assistance(ask: AskForHelp): Extension {
  let found: Tooltip | null = null;
  // CodeMirror drops a tooltip that it waits for at any update, so a key press does its own waiting.
  async function showType(view: EditorView): Promise<void> {
    const { doc, selection } = view.state;
    const tooltip = await typeAt(view, selection.main.head, ask);
    if (!tooltip || view.state.doc !== doc || !view.state.selection.eq(selection)) return;
    found = tooltip;
    activateHover(view, selection.main.head, 1, { until: ({ selection }) => Boolean(selection) });
    found = null;
  }
  return [
    autocompletion({ override: [(context) => completions(context, ask)], icons: false }),
    hoverTooltip((view, offset) => found ?? typeAt(view, offset, ask), { hideOnChange: true }),
    Prec.high(keymap.of([{ key: "Mod-i", run: (view) => Boolean(showType(view)) }])),
  ];
}
