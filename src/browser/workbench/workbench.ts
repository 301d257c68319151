import type { SourceFile } from "../../compiler/core/host.ts";
import type { CompileReply } from "../../compiler/core/protocol.ts";
import { constructorNames, withCheckModule } from "../../course/checks.ts";
import type { Grader } from "../../course/grade.ts";
import { explainMismatch } from "../../course/mismatch.ts";
import { rootScripts } from "../../verify/observe/root-scripts.ts";
import { button, element } from "../dom.ts";
import { Editor } from "../editor/editor.ts";
import { highlightedJs } from "../editor/highlight-js.ts";
import { NoService, service } from "../editor/service.ts";
import { Frames } from "../sandbox/frames.ts";
import { frameKindFor, type Running } from "../sandbox/run.ts";
import { Panels } from "./panels.ts";
import { problemBox, sentence } from "./problems.ts";
import { type Ending, type PanelName, showRun } from "./run-view.ts";

export type Outcome =
  Ending | { kind: "errors"; boxes: HTMLElement[] } | { kind: "mismatch"; sentences: string[] };

export interface WorkbenchOptions {
  source: string;
  /** More controls for the toolbar. */
  actions: HTMLElement[];
  onChange?(source: string): void;
  /** With an exercise's checks, running grades, and `onOutcome` says what the status should be. */
  exercise?: { checks: string; types: Grader["types"]; onOutcome(outcome: Outcome): string };
}

const typingPauseMs = 400;
const offline =
  "No compiler answers here. For live checking, run `npm start` in a checkout of the handbook, or `rescript-handbook` if it is installed.";

const scriptsOf = ({ files, js }: CompileReply): SourceFile[] =>
  files ?? [{ name: "Main.res.mjs", text: js ?? "" }];

/** An editor with its toolbar and results: the playground, an exercise, or an example being edited. */
export class Workbench {
  readonly root = element("div", { class: "workbench not-content" });
  readonly editor: Editor;
  readonly panels: Panels<PanelName>;
  readonly frames: Frames;
  readonly #status = element("p", { class: "workbench-status", role: "status" });
  readonly #notice = element("div", { role: "alert" });
  readonly #exercise: WorkbenchOptions["exercise"];
  #typing: number | undefined;
  #linting = new AbortController();
  #compiling = new AbortController();
  #running: Running | undefined;

  constructor({ source, actions, onChange, exercise }: WorkbenchOptions) {
    this.#exercise = exercise;
    const run = button(exercise ? "Check" : "Run", () => this.run(), "button primary");
    const format = button("Format", () => this.format());
    run.title = "Ctrl+Enter or ⌘Enter";
    format.title = "Shift+Alt+F";
    const pane = element("div", { class: "workbench-editor" });
    const toolbar = element(
      "div",
      { class: "workbench-toolbar" },
      run,
      format,
      ...actions,
      this.#status,
    );
    this.panels = new Panels<PanelName>([
      ...(exercise ? [["checks", "Checks"] as [PanelName, string]] : []),
      ["console", "Console"],
      ["preview", "Preview"],
      ["js", "JS Output"],
      ["problems", "Problems"],
    ]);
    this.frames = new Frames(this.panels.body("preview"));
    this.panels.setOffered("preview", false);
    this.panels.body("console").append(sentence("What the program prints appears here."));
    this.root.append(
      element("div", { class: "workbench-head" }, toolbar, this.#notice),
      pane,
      this.panels.root,
    );
    this.editor = new Editor(pane, {
      source,
      onRun: () => this.run(),
      onFormat: () => this.format(),
      onChange: (text) => {
        onChange?.(text);
        clearTimeout(this.#typing);
        this.#typing = window.setTimeout(() => this.lint(), typingPauseMs);
      },
    });
  }

  say(text: string): void {
    this.#status.textContent = text;
  }

  /** Undefined when a newer request took over, or when the reader has been told of a failure. */
  async #ask<Reply>(request: Promise<Reply>, signal?: AbortSignal): Promise<Reply | undefined> {
    try {
      const reply = await request;
      this.#notice.replaceChildren();
      return signal?.aborted ? undefined : reply;
    } catch (error) {
      if (signal?.aborted) return undefined;
      const text = error instanceof NoService ? offline : (error as Error).message;
      if (this.#notice.textContent !== text.replaceAll("`", "")) {
        this.#notice.replaceChildren(sentence(text, "workbench-notice"));
      }
      this.say("");
      return undefined;
    }
  }

  #boxes({ diagnostics }: CompileReply): HTMLElement[] {
    return diagnostics.map((found) => problemBox(found, () => this.editor.goTo(found)));
  }

  /** Shows a reply only while the editor still holds the source that it is about. */
  #show(reply: CompileReply, source: string): void {
    if (source !== this.editor.source) return;
    const boxes = this.#boxes(reply);
    this.editor.underline(reply.diagnostics);
    this.panels.setCount("problems", boxes.length);
    this.panels
      .body("problems")
      .replaceChildren(...(boxes.length ? boxes : [sentence("No problems.")]));
    const none = reply.ok
      ? "This compiles to no JavaScript."
      : "There is none until the errors are mended.";
    const js =
      reply.files
        ?.filter(({ name }) => /\.(res\.mjs|gen\.ts)$/.test(name))
        .map(({ name, text }) => `// ${name}\n${text}`)
        .join("\n") ?? reply.js;
    this.panels.body("js").replaceChildren(js ? highlightedJs(js) : sentence(none));
  }

  async lint(): Promise<void> {
    this.#linting.abort();
    this.#linting = new AbortController();
    const [{ source }, { signal }] = [this.editor, this.#linting];
    const reply = await this.#ask(service.compile(source, undefined, signal), signal);
    if (!reply) return;
    this.#show(reply, source);
    if (reply.ok) this.frames.prepare(frameKindFor(scriptsOf(reply)));
  }

  async format(): Promise<void> {
    const { source } = this.editor;
    const reply = await this.#ask(service.format(source));
    if (!reply || source !== this.editor.source) return;
    if (reply.ok && reply.source !== source) this.editor.replace(reply.source);
    this.say(reply.ok ? "Formatted." : "Mend the syntax error first.");
  }

  stop(): void {
    clearTimeout(this.#typing);
    this.#linting.abort();
    this.#compiling.abort();
    this.#running?.stop();
  }

  #end(outcome: Outcome): void {
    if (this.#exercise) {
      this.say(this.#exercise.onOutcome(outcome));
      return;
    }
    if (outcome.kind !== "finished")
      this.panels.select(outcome.kind === "errors" ? "problems" : "console");
    this.say(
      { finished: "Ran.", failed: "Stopped.", errors: "Does not compile.", mismatch: "" }[
        outcome.kind
      ],
    );
  }

  async run(): Promise<void> {
    this.stop();
    this.#compiling = new AbortController();
    const [{ source }, { signal }] = [this.editor, this.#compiling];
    const checks = this.#exercise?.checks;
    this.say("Compiling…");
    const reply = await this.#ask(
      service.compile(source, checks && withCheckModule(checks), signal),
      signal,
    );
    if (!reply) return;
    this.#show(reply, source);
    if (!reply.ok) return this.#end({ kind: "errors", boxes: this.#boxes(reply) });
    const scripts = scriptsOf(reply);
    const entries = rootScripts(
      scripts.map(({ name }) => name),
      scripts,
    );
    const onEnd = (ending: Ending): void => this.#end(ending);
    this.say("Running…");
    if (!checks || !reply.checks) this.#running = showRun(scripts, { entries }, this, onEnd);
    else if (reply.checks.ok) {
      const name = "Checks.res.mjs";
      const plan = {
        entries: [...entries, name],
        grading: { constructors: constructorNames(checks), types: this.#exercise?.types },
      };
      this.#running = showRun(
        [...scripts, { name, text: reply.checks.js ?? "" }],
        plan,
        this,
        onEnd,
      );
    } else {
      const error = reply.checks.diagnostics.find(({ severity }) => severity === "error");
      // The learner's own prints still help, so the program runs without its checks.
      this.#running = showRun(scripts, { entries }, this, () => undefined);
      this.#end({ kind: "mismatch", sentences: explainMismatch(error?.message ?? "", checks) });
    }
  }
}
