// Pagefind indexes built pages, and a development server has none. So it indexes each page's
// Markdown instead, without the examples: their output has not been verified yet.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { descendants } from "../verify/fences.ts";
import { type IndexedPage, proseIndex } from "./build/prose-index.ts";
import { allPages, type Page } from "./pages.ts";

const givesAnswerAway = (node: Nodes): boolean =>
  node.type === "containerDirective" && ["hint", "solution"].includes(node.name);

function proseOf({ route, kind, data, nodes, headings }: Page): IndexedPage {
  const hidden = new Set(nodes.filter(givesAnswerAway).flatMap((node) => [...descendants(node)]));
  const anchors = headings.map(({ anchor }) => anchor);
  const blocks = nodes.flatMap((node): Element | [] => {
    if (node.type === "heading") return h(`h${node.depth}`, { id: anchors.shift() }, textOf(node));
    const isText = node.type === "paragraph" || node.type === "tableCell";
    return isText && !hidden.has(node) ? h("p", textOf(node)) : [];
  });
  const title = h("h1#_top", { dataPagefindFilter: `kind:${kind}` }, data.title);
  return { url: route, content: toHtml(h("html", { lang: "en" }, h("body", title, blocks))) };
}

let files: Promise<Map<string, Uint8Array>> | undefined;

/** Answers a request for one of Pagefind's files. The first request makes the index. */
export async function servePreviewProse(
  { url = "" }: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
): Promise<void> {
  const name = /\/pagefind\/([^?]+)/.exec(url)?.[1];
  if (!name) return next();
  files ??= proseIndex(
    allPages()
      .filter(({ route }) => route !== "/")
      .map(proseOf),
  );
  try {
    const bytes = (await files).get(name);
    if (!bytes) return next();
    response.setHeader(
      "Content-Type",
      name.endsWith(".js") ? "text/javascript" : "application/octet-stream",
    );
    response.end(bytes);
  } catch (error) {
    files = undefined;
    next(error);
  }
}
