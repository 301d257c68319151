import type { SourceFile } from "../../compiler/core/host.ts";
import { firstFileName, outputName } from "../../compiler/core/layout.ts";
import type { CompileReply, Operation, ReplyTo, RequestFor } from "../../compiler/core/protocol.ts";
import { constructorNames, withCheckModule } from "../../course/checks.ts";
import type { Grader } from "../../course/grade.ts";
import { explainMismatch } from "../../course/mismatch.ts";
import { rootScripts } from "../../verify/observe/root-scripts.ts";
import { askCompiler } from "../compiler/ask.ts";
import { Unavailable } from "../compiler/messages.ts";
import { button, element } from "../dom.ts";
import type { AskForHelp } from "../editor/assistance.ts";
import { Editor } from "../editor/editor.ts";
import { frameKindFor } from "../sandbox/frame-kind.ts";
import { Frames } from "../sandbox/frames.ts";
import type { Running } from "../sandbox/run.ts";
import { problemBoxes, showCompiled } from "./compiled-view.ts";
import { CompilerNotices } from "./compiler-notices.ts";
import { Panels } from "./panels.ts";
import { sentence } from "./problems.ts";
import { type Ending, type Framing, type PanelName, showRun } from "./run-view.ts";

export type Outcome =
  Ending | { kind: "errors"; boxes: HTMLElement[] } | { kind: "mismatch"; sentences: string[] };

export interface WorkbenchOptions {
  source: string;
  /** More controls for the toolbar. */
  actions: HTMLElement[];
  /** Shown under the toolbar. */
  drawer?: HTMLElement;
  flags?(): string[];
  framing?(source: string, scripts: SourceFile[]): Framing;
  onChange?(source: string): void;
  /** With an exercise's checks, running grades, and `onOutcome` says what the status should be. */
  exercise?: { checks: string; types: Grader["types"]; onOutcome(outcome: Outcome): string };
}

const typingPauseMs = 400;

/** An editor with its toolbar and results: the playground, an exercise, or an example being edited. */
export class Workbench {
  readonly root = element("div", { class: "workbench not-content" });
  readonly editor: Editor;
  readonly panels: Panels<PanelName>;
  readonly frames: Frames;
  readonly #status = element("p", { class: "workbench-status", role: "status" });
  readonly #notices = new CompilerNotices();
  readonly #options: WorkbenchOptions;
  #typing: number | undefined;
  #linting = new AbortController();
  #compiling = new AbortController();
  #running: Running | undefined;

  constructor(options: WorkbenchOptions) {
    const { source, actions, drawer, onChange, exercise } = options;
    this.#options = options;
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
      element("div", { class: "workbench-head" }, toolbar, drawer, this.#notices.root),
      pane,
      this.panels.root,
    );
    this.editor = new Editor(pane, {
      source,
      onRun: () => this.run(),
      onFormat: () => this.format(),
      askForHelp: this.#askForHelp,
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
  async #ask<Name extends Operation>(
    operation: Name,
    request: RequestFor<Name>,
    retry: () => void,
    signal?: AbortSignal,
  ): Promise<ReplyTo<Name> | undefined> {
    try {
      const flags = this.#options.flags?.();
      const reply = await askCompiler(operation, { ...request, flags }, signal);
      if (signal?.aborted) return undefined;
      this.#notices.clear();
      return reply;
    } catch (error) {
      if (signal?.aborted) return undefined;
      this.#notices.fail(error as Error, retry);
      this.say("");
      return undefined;
    }
  }

  /** Help that is refused is no loss. The reader hears only when it could not be fetched. */
  readonly #askForHelp: AskForHelp = (operation, request, signal) =>
    askCompiler(operation, { ...request, flags: this.#options.flags?.() }, signal).catch(
      (error) => {
        const retry = (): unknown => this.#askForHelp(operation, request);
        if (error instanceof Unavailable) this.#notices.fail(error, retry);
        return undefined;
      },
    );

  /** With an exercise's checks, so that Check finds the compiler warm for both files. */
  async #compile(retry: () => void, signal?: AbortSignal): Promise<CompileReply | undefined> {
    const { source } = this.editor;
    const { exercise } = this.#options;
    const checks = exercise && withCheckModule(exercise.checks);
    const reply = await this.#ask("compile", { source, checks }, retry, signal);
    if (reply && source === this.editor.source) showCompiled(reply, this);
    return reply;
  }

  #scriptsOf({ files, js }: CompileReply): SourceFile[] {
    const name = outputName(this.#options.exercise ? "Main.res" : firstFileName);
    return files ?? [{ name, text: js ?? "" }];
  }

  async lint(): Promise<void> {
    this.#linting.abort();
    this.#linting = new AbortController();
    const reply = await this.#compile(() => this.lint(), this.#linting.signal);
    if (reply?.ok) this.frames.prepare(frameKindFor(this.#scriptsOf(reply)));
  }

  /** Undefined when the reader has been told why there are none. */
  async compileToScripts(retry: () => void): Promise<SourceFile[] | undefined> {
    const reply = await this.#compile(retry);
    if (reply?.ok) return this.#scriptsOf(reply);
    if (reply) this.#end({ kind: "errors", boxes: problemBoxes(reply, this.editor) });
    return undefined;
  }

  async format(): Promise<void> {
    const { source } = this.editor;
    const reply = await this.#ask("format", { source }, () => this.format());
    if (!reply || source !== this.editor.source) return;
    if (reply.ok && reply.source !== source) this.editor.replace(reply.source);
    this.say(reply.ok ? "Formatted." : "Fix the syntax error first.");
  }

  stop(): void {
    clearTimeout(this.#typing);
    this.#linting.abort();
    this.#compiling.abort();
    this.#running?.stop();
  }

  #end(outcome: Outcome): void {
    const { exercise } = this.#options;
    if (exercise) {
      this.say(exercise.onOutcome(outcome));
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
    const { source } = this.editor;
    const { exercise, framing } = this.#options;
    this.say("Compiling…");
    const reply = await this.#compile(() => this.run(), this.#compiling.signal);
    if (!reply) return;
    if (!reply.ok) return this.#end({ kind: "errors", boxes: problemBoxes(reply, this.editor) });
    const scripts = this.#scriptsOf(reply);
    const entries = rootScripts(
      scripts.map(({ name }) => name),
      scripts,
    );
    const onEnd = (outcome: Outcome): void => {
      this.#end(outcome);
      // For the next run, which may come with no edit before it. The outcome is shown first.
      window.setTimeout(() => this.frames.prepare(frameKindFor(scripts)), 50);
    };
    this.say("Running…");
    if (!exercise || !reply.checks) {
      this.#running = showRun(scripts, { entries }, this, onEnd, framing?.(source, scripts));
    } else if (reply.checks.ok) {
      const checks = { name: "Checks.res.mjs", text: reply.checks.js ?? "" };
      const grading = { constructors: constructorNames(exercise.checks), types: exercise.types };
      const plan = { entries: [...entries, checks.name], grading };
      this.#running = showRun([...scripts, checks], plan, this, onEnd);
    } else {
      const error = reply.checks.diagnostics.find(({ severity }) => severity === "error");
      // The learner's own prints still help, so the program runs without its checks.
      this.#running = showRun(scripts, { entries }, this, () => undefined);
      onEnd({
        kind: "mismatch",
        sentences: explainMismatch(error?.message ?? "", exercise.checks),
      });
    }
  }
}
