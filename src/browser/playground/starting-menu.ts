import { element } from "../dom.ts";

export interface StartingProgram {
  title: string;
  source: string;
}

/** Chooses between the reader's own draft and the starting programs. */
export class StartingMenu {
  readonly root = element("select", { class: "button", "aria-label": "Starting programs" });
  readonly #draft = element("option", {}, "My draft");
  readonly #other = element("option", { hidden: true, disabled: true }, "From a link");
  readonly #programs: StartingProgram[];

  /** `onChoose` hears undefined for the draft. */
  constructor(programs: StartingProgram[], onChoose: (source: string | undefined) => void) {
    this.#programs = programs;
    const options = programs.map(({ title }) => element("option", {}, title));
    const group = element("optgroup", { label: "Starting programs" }, ...options);
    this.root.append(this.#draft, group, this.#other);
    this.root.addEventListener("change", () => {
      onChoose(programs.find(({ title }) => title === this.root.value)?.source);
    });
  }

  /** Says what has been opened: a link's source, or else the draft. */
  show(linked: string | undefined): void {
    const title = this.#programs.find(({ source }) => source === linked)?.title;
    this.root.value = title ?? (linked === undefined ? this.#draft : this.#other).value;
  }
}
