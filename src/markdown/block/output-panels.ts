import type { Element } from "hast";
import { format } from "hast-util-format";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import { htmlToHast } from "satteri";
import type { SourceFile } from "../../compiler/core/host.ts";
import type { Verdict } from "../../verify/example.ts";
import type { Step } from "../../verify/observe/program.ts";
import { ownOutputs, ownPrints } from "../../verify/own-output.ts";
import { highlightedPre } from "../code-lines.ts";
import type { Panel } from "./frame.ts";
import { ownJavaScript } from "./own-javascript.ts";

const note = (text: string): Element => h("p.example-note", text);

async function filesPanel(label: string, files: SourceFile[], lang: string): Promise<Panel[]> {
  if (files.length === 0) return [];
  const blocks = await Promise.all(
    files.map(async ({ name, text }) => [
      ...(files.length > 1 ? [h("p.example-file", name)] : []),
      text.trim() ? await highlightedPre(text, lang) : note("This compiles to no JavaScript."),
    ]),
  );
  return [{ label, content: blocks.flat() }];
}

function consolePanel(verdict: Verdict): Panel[] {
  const prints = ownPrints(verdict);
  const thrown = verdict.observation.run?.thrown;
  if (thrown !== undefined) prints.push({ stream: "stderr", text: `Uncaught ${thrown}` });
  if (prints.length === 0) return [];
  const lines = prints.map(({ stream, text }) =>
    stream === "stderr" ? h("span.example-stderr", text) : text,
  );
  return [{ label: "Console", content: [h("pre", { tabIndex: 0 }, h("samp", lines))] }];
}

function caption({ action, argument }: Step): string | undefined {
  const [selector, text = ""] = argument.split(/ \|(?: |$)/);
  if (action === "click") return `After a click on ${argument}`;
  if (action === "type") return `After typing “${text}” into ${selector}`;
  if (action === "submit") return `After submitting ${argument}`;
  return action === "wait" ? `After ${argument} ms` : undefined;
}

function indented(markup: string): string {
  const tree = htmlToHast(markup, { fragment: true });
  if (markup.length <= 60 || tree.type !== "root") return markup;
  format(tree);
  return toHtml(tree, { characterReferences: { useNamedReferences: true } }).trim();
}

async function markupPanel({ example, observation }: Verdict): Promise<Panel[]> {
  const captions = ["At first", ...example.program.steps.map(caption)];
  const moments = (observation.run?.snapshots ?? []).flatMap(({ markup }, index) =>
    captions[index] ? [{ markup, caption: captions[index] }] : [],
  );
  if (moments.every(({ markup }) => !markup) && !example.options.render) return [];
  const blocks = await Promise.all(
    moments.map(async ({ markup, caption }, index) => {
      const heading = moments.length > 1 ? [h("p.example-file", caption)] : [];
      if (markup === moments[index - 1]?.markup) return [...heading, note("No change.")];
      const body = markup ? await highlightedPre(indented(markup), "html") : note("Nothing.");
      return [...heading, body];
    }),
  );
  return blocks.length > 0 ? [{ label: "Markup", content: blocks.flat() }] : [];
}

/** The tabs that the build generates. */
export async function outputPanels(verdict: Verdict): Promise<Panel[]> {
  const outputs = verdict.observation.ok ? ownOutputs(verdict) : [];
  const earlier = (name: string): string | undefined =>
    verdict.inherited?.outputs.find((output) => output.name === name)?.text;
  const scripts = outputs
    .filter(({ name }) => name.endsWith("js"))
    .map(({ name, text }) => ({ name, text: ownJavaScript(text, earlier(name)) }));
  const types = outputs.filter(({ name }) => name.endsWith(".gen.ts"));
  return [
    ...(await filesPanel("JS Output", scripts, "js")),
    ...(await filesPanel("TS Output", types, "ts")),
    ...consolePanel(verdict),
    ...(await markupPanel(verdict)),
  ];
}
