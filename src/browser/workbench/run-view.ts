import type { SourceFile } from "../../compiler/core/host.ts";
import type { CheckResult } from "../../course/checks.ts";
import { element } from "../dom.ts";
import type { Frames } from "../sandbox/frames.ts";
import type { SandboxEvent, SandboxJob } from "../sandbox/messages.ts";
import { frameKindFor, type Running, runInSandbox } from "../sandbox/run.ts";
import type { Panels } from "./panels.ts";
import { sentence, thrownBox } from "./problems.ts";

export type PanelName = "checks" | "preview" | "console" | "js" | "problems";

export type Ending =
  { kind: "finished"; results?: CheckResult[] } | { kind: "failed"; text: string; thrown: boolean };

const hasPreview = (scripts: SourceFile[]): boolean =>
  frameKindFor(scripts) !== "worker" &&
  scripts.some(({ text }) => /^ {2}app,$|\bdocument\b/m.test(text));

/** Runs a program and fills the console and the preview. `onEnd` may hear of a later failure too. */
export function showRun(
  scripts: SourceFile[],
  plan: Omit<SandboxJob, "modules">,
  { panels, frames }: { panels: Panels<PanelName>; frames: Frames },
  onEnd: (ending: Ending) => void,
): Running {
  const output = panels.body("console");
  const lines = element("samp");
  let results: CheckResult[] | undefined;
  let prints = 0;
  const add = (node: HTMLElement): void => {
    if (!lines.isConnected) output.replaceChildren(element("pre", {}, lines));
    (node.matches("span") ? lines : output).append(node);
  };
  const onEvent = (event: SandboxEvent): void => {
    if (event.kind === "print") {
      const className = event.stream === "stderr" && "example-stderr";
      add(element("span", { class: className }, String(event.text)));
      panels.setCount("console", ++prints);
    }
    if (event.kind === "thrown" || event.kind === "stopped") {
      const [text, thrown] = [String(event.text), event.kind === "thrown"];
      add(thrown ? thrownBox(text) : sentence(text, "workbench-notice"));
      onEnd({ kind: "failed", text, thrown });
    }
    if (event.kind === "graded") results = event.results;
    if (event.kind === "loaded") onEnd({ kind: "finished", results });
  };
  output.replaceChildren(sentence("Nothing was printed."));
  panels.setCount("console", 0);
  const isPreviewed = hasPreview(scripts);
  panels.setOffered("preview", isPreviewed);
  if (!plan.grading) panels.select(isPreviewed ? "preview" : "console");
  return runInSandbox(scripts, plan, frames, onEvent);
}
