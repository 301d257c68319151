import { onProgress, type Progress } from "../compiler/downloads.ts";
import { Unavailable } from "../compiler/messages.ts";
import { button, element } from "../dom.ts";
import { sentence } from "./problems.ts";

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** What a workbench says of the compiler itself: its download, and why it gave no answer. */
export class CompilerNotices {
  readonly #label = element("span");
  readonly #bar = element("progress");
  readonly #download = element("label", { class: "workbench-download", hidden: true });
  readonly #alert = element("div", { role: "alert" });
  readonly root = element("div", { class: "workbench-notices" }, this.#alert, this.#download);
  #shown: string | undefined;
  #retry = (): void => {};

  constructor() {
    this.#download.append(this.#label, this.#bar);
    onProgress((progress) => this.#showProgress(progress));
  }

  #showProgress(progress: Progress | undefined): void {
    this.#download.hidden = !progress;
    if (!progress) return;
    const { what, received, total } = progress;
    this.#label.textContent = `Loading ${what}: ${megabytes(received)} of ${megabytes(total)} MB`;
    this.#bar.value = received / total;
  }

  clear(): void {
    this.#shown = undefined;
    this.#alert.replaceChildren();
  }

  /** The same failure twice is left standing, so that a screen reader says it once. */
  fail(error: Error, retry: () => void): void {
    this.#retry = retry;
    if (this.#shown === error.message) return;
    this.#shown = error.message;
    const notice = sentence(error.message, "workbench-notice");
    const again = button("Try again", () => {
      this.clear();
      this.#retry();
    });
    if (error instanceof Unavailable) notice.append(" ", again);
    this.#alert.replaceChildren(notice);
  }
}
