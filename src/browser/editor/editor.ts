import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { SourceDiagnostic } from "../../compiler/core/protocol.ts";
import { type AskForHelp, assistance } from "./assistance.ts";
import { folds } from "./folds.ts";
import { rescriptLanguage } from "./rescript-language.ts";

/** The classes that the manual's examples use, so that both follow one theme. */
export const colours = HighlightStyle.define([
  { tag: tags.comment, class: "t-comment" },
  { tag: [tags.string, tags.character], class: "t-string" },
  { tag: [tags.number, tags.bool, tags.regexp], class: "t-literal" },
  { tag: tags.keyword, class: "t-keyword" },
  { tag: [tags.operator, tags.punctuation], class: "t-operator" },
  { tag: [tags.namespace, tags.tagName], class: "t-module" },
  { tag: [tags.atom, tags.className, tags.constant(tags.name)], class: "t-variant" },
  { tag: tags.function(tags.variableName), class: "t-call" },
  { tag: tags.typeName, class: "t-type" },
  { tag: [tags.meta, tags.attributeName], class: "t-attribute" },
]);

export interface EditorOptions {
  source: string;
  onChange(source: string): void;
  onRun(): void;
  onFormat(): void;
  askForHelp: AskForHelp;
}

/** Tab is left to the browser, so the keyboard is never trapped. */
export class Editor {
  readonly view: EditorView;

  constructor(parent: HTMLElement, options: EditorOptions) {
    const { source, onChange, onRun, onFormat, askForHelp } = options;
    const key = (key: string, act: () => void): { key: string; run: () => boolean } => ({
      key,
      run() {
        act();
        return true;
      },
    });
    this.view = new EditorView({
      parent,
      doc: source,
      extensions: [
        keymap.of([key("Mod-Enter", onRun), key("Shift-Alt-f", onFormat)]),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        [lineNumbers(), history(), bracketMatching(), closeBrackets(), indentOnInput()],
        [rescriptLanguage, syntaxHighlighting(colours), assistance(askForHelp), folds],
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "ReScript source", tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.source)),
      ],
    });
  }

  get source(): string {
    return this.view.state.doc.toString();
  }

  /** One step that Ctrl+Z takes back. */
  replace(source: string): void {
    const { doc, selection } = this.view.state;
    const insert = this.view.state.toText(source);
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert },
      selection: { anchor: Math.min(selection.main.head, insert.length) },
      annotations: isolateHistory.of("full"),
    });
  }

  #offset(line: number, column: number): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column, to);
  }

  underline(diagnostics: SourceDiagnostic[]): void {
    const marks = diagnostics.map(({ severity, message, line, column, endLine, endColumn }) => ({
      severity,
      message,
      from: this.#offset(line, column - 1),
      to: this.#offset(endLine, endColumn),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo({ line, column }: SourceDiagnostic): void {
    const anchor = this.#offset(line, column - 1);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }
}
