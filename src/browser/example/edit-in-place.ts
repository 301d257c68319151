import type { SourceFile } from "../../compiler/core/host.ts";
import type { Earlier } from "../../markdown/block/editable.ts";
import { button, siteUrl } from "../dom.ts";
import { fold } from "../editor/folds.ts";
import { toFragment } from "../playground/share-link.ts";
import { browserGlobalsIn } from "../sandbox/browser-globals.ts";
import type { Framing } from "../workbench/run-view.ts";
import { Workbench } from "../workbench/workbench.ts";

const open = new WeakMap<HTMLElement, Workbench>();

function hostNote(scripts: SourceFile[]): string | undefined {
  const [name] = scripts.flatMap(browserGlobalsIn);
  if (!name) return undefined;
  return `This ran in your browser, which has its own \`${name}\`. The page shows what it does in Node.`;
}

function workbenchFor(block: HTMLElement, opener: HTMLElement): Workbench {
  const { source: original = "", hasDocument } = block.dataset;
  const { ranges = [], prints = [] }: Partial<Earlier> = JSON.parse(block.dataset.earlier ?? "{}");
  const reset = (): void => {
    workbench.editor.replace(original);
    fold(workbench.editor.view, ranges);
  };
  const toPlayground = (): void => {
    try {
      location.assign(siteUrl("/playground/") + toFragment(workbench.editor.source));
    } catch (error) {
      workbench.say((error as Error).message);
    }
  };
  const close = (): void => {
    workbench.stop();
    workbench.frames.discard();
    workbench.root.remove();
    delete block.dataset.editing;
    opener.focus();
  };
  // Once the reader changes the earlier code, what it prints is theirs to see.
  const framing = (source: string, scripts: SourceFile[]): Framing => ({
    earlierPrints: ranges.every((range) => source.includes(original.slice(...range))) ? prints : [],
    note: hasDocument === undefined ? hostNote(scripts) : undefined,
  });
  const actions = [
    button("Reset", reset),
    button("Playground", toPlayground),
    button("Close", close),
  ];
  const workbench: Workbench = new Workbench({ source: original, actions, framing });
  fold(workbench.editor.view, ranges);
  return workbench;
}

/** Swaps an example for an editor. Closing it keeps the edits until the page is left. */
export function editInPlace(block: HTMLElement, opener: HTMLElement): void {
  const workbench = open.get(block) ?? workbenchFor(block, opener);
  open.set(block, workbench);
  block.dataset.editing = "";
  block.append(workbench.root);
  workbench.editor.view.focus();
  workbench.run();
}
