import { flagProblem } from "../../compiler/core/config-flags.ts";
import { element, required } from "../dom.ts";
import { areDefault, type Settings } from "./settings.ts";

/** The form that `PlaygroundSettings.astro` writes, and the button that opens it. */
export class SettingsForm {
  readonly opener = element("button", { type: "button", class: "button" }, "Settings");
  readonly #form = required<HTMLFormElement>(document, "[data-settings]");
  #settings: Settings;

  constructor(settings: Settings, onChange: () => void) {
    this.#settings = settings;
    this.settings = settings;
    this.opener.setAttribute("aria-controls", this.#form.id);
    this.#setOpen(false);
    this.opener.addEventListener("click", () => this.#setOpen(this.#form.hidden === true));
    this.#form.addEventListener("submit", (event) => event.preventDefault());
    this.#form.addEventListener("input", () => {
      this.#settings = this.#read();
      this.#mark();
      onChange();
    });
  }

  get root(): HTMLElement {
    return this.#form;
  }

  get settings(): Settings {
    return this.#settings;
  }

  set settings(settings: Settings) {
    this.#settings = settings;
    this.#field("warnings").value = settings.warnings;
    this.#field("warningsAreErrors").checked = settings.warningsAreErrors;
    this.#field("preserveJsx").checked = settings.preserveJsx;
    for (const box of this.#features()) box.checked = settings.experimental.includes(box.value);
    this.#mark();
  }

  #field(name: keyof Settings): HTMLInputElement {
    return required<HTMLInputElement>(this.#form, `[name=${name}]`);
  }

  #features(): HTMLInputElement[] {
    return [...this.#form.querySelectorAll<HTMLInputElement>("[name=experimental]")];
  }

  #setOpen(isOpen: boolean): void {
    this.#form.hidden = !isOpen;
    this.opener.setAttribute("aria-expanded", String(isOpen));
  }

  /** A list of warnings that is half typed is marked, and the last sound one stays in force. */
  #read(): Settings {
    const typed = this.#field("warnings").value.replace(/\s/g, "");
    const isSound = !typed || !flagProblem(["-w", typed]);
    this.#field("warnings").setAttribute("aria-invalid", String(!isSound));
    return {
      warnings: isSound ? typed : this.#settings.warnings,
      warningsAreErrors: this.#field("warningsAreErrors").checked,
      preserveJsx: this.#field("preserveJsx").checked,
      experimental: this.#features().flatMap(({ checked, value }) => (checked ? value : [])),
    };
  }

  #mark(): void {
    this.opener.toggleAttribute("data-changed", !areDefault(this.#settings));
  }
}
