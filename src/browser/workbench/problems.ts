import type { SourceDiagnostic } from "../../compiler/core/protocol.ts";
import { explain, type MessagePage } from "../../search/messages.ts";
import { button, element, siteUrl } from "../dom.ts";

let errorPages: Promise<MessagePage[]> | undefined;

/** Adds a link to the page about a message, once the error index has arrived and if it has one. */
export async function addExplainLink(
  parent: HTMLElement,
  message: string,
  warning?: number | null,
): Promise<void> {
  errorPages ??= fetch(siteUrl("/errors/index.json"))
    .then((reply) => reply.json())
    .catch(() => []);
  const page = explain(message, await errorPages, warning);
  if (page) parent.append(element("a", { href: siteUrl(page.url), target: "_blank" }, "Explain"));
}

export function messageBox(kind: string, heading: HTMLElement, text: string): HTMLElement {
  const body = element("pre", {}, element("samp", {}, text));
  return element("div", { class: "message", "data-kind": kind }, heading, body);
}

export function problemBox(diagnostic: SourceDiagnostic, goTo: () => void): HTMLElement {
  const { severity, heading, message, warning, line } = diagnostic;
  const where = button(`Line ${line}`, goTo, "");
  const title = element("span", {}, element("strong", {}, heading), " ", where);
  const top = element("p", { class: "message-heading" }, title);
  addExplainLink(top, message, warning);
  return messageBox(severity, top, message);
}

export function thrownBox(text: string): HTMLElement {
  const top = element(
    "p",
    { class: "message-heading" },
    element("strong", {}, "Uncaught exception"),
  );
  addExplainLink(top, text);
  return messageBox("error", top, text);
}

/** A sentence in which backticks mark code. */
export function sentence(text: string, className = "example-note"): HTMLElement {
  const parts = text
    .split("`")
    .map((part, index) => (index % 2 ? element("code", {}, part) : part));
  return element("p", { class: className }, ...parts);
}
