import { element, siteUrl } from "../dom.ts";

/**
 * A `worker` frame hands the program to a worker. A `page` frame has React, runs the program
 * itself, and is its preview. A `full` one is that with more libraries.
 */
export type FrameKind = "worker" | "page" | "full";

export interface Frame {
  kind: FrameKind;
  element: HTMLIFrameElement;
  /** Takes one job, and tells what comes of it. */
  port: MessagePort;
  ready: Promise<void>;
}

const bundles = new Map<FrameKind, Promise<string>>();

/** Asks for the compressed copy by name, as a static host may not offer it unasked. */
async function fetchScript(route: string): Promise<string> {
  try {
    const { body } = await fetch(siteUrl(`${route}.gz`));
    return await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).text();
  } catch {
    // The development server has no such copy, and some hosts decompress it on the way.
    const reply = await fetch(siteUrl(route));
    if (!reply.ok) throw new Error("The sandbox did not load.");
    return reply.text();
  }
}

/** The frame has no network, so the page fetches the runtime and hands it over as text. */
function loadBundle(kind: FrameKind): Promise<string> {
  const bundle = bundles.get(kind) ?? fetchScript(`/sandbox/${kind}.js`);
  bundles.set(kind, bundle);
  bundle.catch(() => bundles.delete(kind));
  return bundle;
}

function openFrame(kind: FrameKind, host: HTMLElement): Frame {
  const frame = element("iframe", {
    sandbox: "allow-scripts allow-forms",
    title: "Preview",
    src: siteUrl("/sandbox/frame.html"),
  });
  const { port1, port2 } = new MessageChannel();
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
  const ready = Promise.all([loadBundle(kind), loaded]).then(([bundle]) => {
    frame.contentWindow?.postMessage({ bundle, kind }, "*", [port2]);
  });
  frame.hidden = true;
  host.append(frame);
  return { kind, element: frame, port: port1, ready };
}

/** Each run gets a frame that nothing has used. Starting one is slow, so it is done beforehand. */
export class Frames {
  readonly #host: HTMLElement;
  #spare: Frame | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  prepare(kind: FrameKind): Frame {
    if (this.#spare?.kind === kind) return this.#spare;
    this.discard();
    const frame = openFrame(kind, this.#host);
    // A run then opens another, and reports the failure if it comes again.
    frame.ready.catch(() => frame === this.#spare && this.discard());
    this.#spare = frame;
    return frame;
  }

  take(kind: FrameKind): Frame {
    const frame = this.prepare(kind);
    this.#spare = undefined;
    frame.element.hidden = false;
    return frame;
  }

  discard(): void {
    this.#spare?.element.remove();
    this.#spare = undefined;
  }
}
