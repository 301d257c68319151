import { needsPage } from "../../course/checks.ts";
import { button, element, required } from "../dom.ts";
import { Draft } from "../storage/draft.ts";
import { progress } from "../storage/page-progress.ts";
import { sentence } from "../workbench/problems.ts";
import { type Outcome, Workbench } from "../workbench/workbench.ts";
import { showMarks } from "./marks.ts";
import { verdictView } from "./verdict-view.ts";

const host = required(document, "[data-checks]");
const {
  id = "",
  starter = "",
  checks = "",
  types = "[]",
  next = "",
  nextTitle = "",
} = host.dataset;
const draft = new Draft(id, starter);
let beforeReset: string | undefined;

function onOutcome(outcome: Outcome): string {
  const { passed, status, nodes } = verdictView(outcome);
  if (passed) {
    progress.update(id, { solved: true });
    showMarks();
    const onward = element("a", { class: "button primary", href: next }, nextTitle);
    nodes.unshift(element("p", { class: "solved" }, element("strong", {}, "Solved."), onward));
  }
  workbench.panels.body("checks").replaceChildren(...nodes);
  workbench.panels.select("checks");
  workbench.panels.root.scrollIntoView({ block: "nearest" });
  return status;
}

const reset = button("Reset", () => {
  const { source } = workbench.editor;
  const restored = beforeReset;
  workbench.editor.replace(restored ?? starter);
  if (restored !== undefined || source === starter) return;
  beforeReset = source;
  reset.textContent = "Undo reset";
});

function onChange(source: string): void {
  draft.save(source);
  beforeReset = undefined;
  reset.textContent = "Reset";
}

const workbench: Workbench = new Workbench({
  source: draft.source,
  actions: [reset],
  onChange,
  exercise: { checks, types: JSON.parse(types), onOutcome },
});
workbench.panels
  .body("checks")
  .append(sentence("Press Check, or Ctrl+Enter, to test your answer."));
host.replaceChildren(workbench.root);
draft.follow(workbench.editor);
// The sandbox starts while the compiler loads.
workbench.frames.prepare(needsPage(checks) ? "page" : "worker");
workbench.lint();
