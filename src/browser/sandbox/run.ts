import type { Transform } from "sucrase";
import type { SourceFile } from "../../compiler/core/host.ts";
import type { FrameKind, Frames } from "./frames.ts";
import { toFunctionBody } from "./link.ts";
import { limits, type SandboxEvent, type SandboxJob, stopReasons } from "./messages.ts";

export interface Running {
  stop(): void;
}

const usesPage = /\b(document|window|localStorage|sessionStorage)\b|from "(@rescript\/)?react/;

const usesLibrary = /\bBuffer\b|(?:from |import\()["'](?!\.|@rescript\/|react(?!-dom\/static))/;

export function frameKindFor(scripts: SourceFile[]): FrameKind {
  const source = scripts.map(({ text }) => text).join("\n");
  if (usesLibrary.test(source)) return "full";
  return usesPage.test(source) || scripts.some(({ name }) => name.endsWith(".tsx"))
    ? "page"
    : "worker";
}

async function asJavaScript({ name, text }: SourceFile): Promise<string> {
  if (!/\.tsx?$/.test(name)) return text;
  const { transform } = await import("sucrase");
  const transforms: Transform[] = name.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
  return transform(text, {
    transforms,
    jsxRuntime: "automatic",
    production: true,
    disableESTransforms: true,
  }).code;
}

/** Runs a reader's program in a frame of its own, until it is stopped or misbehaves. */
export function runInSandbox(
  scripts: SourceFile[],
  plan: Omit<SandboxJob, "modules">,
  frames: Frames,
  onEvent: (event: SandboxEvent) => void,
): Running {
  const { kind, element: frame, port, ready } = frames.take(frameKindFor(scripts));
  let watchdog: number | undefined;
  let silentTicks = 0;
  let loadingTicks: number | undefined = 0;
  let received = 0;

  function stop(text?: string): void {
    if (text && frame.isConnected) onEvent({ kind: "stopped", text });
    clearInterval(watchdog);
    port.close();
    frame.remove();
  }

  // Ticks are counted, not time, so a sleeping laptop or a hidden tab stops nothing.
  const tickMs = 500;
  function watch(): void {
    if (document.hidden) return;
    if (++silentTicks * tickMs > limits.stuckMs + tickMs) stop(stopReasons.stuck);
    if (loadingTicks !== undefined && ++loadingTicks * tickMs > limits.loadMs) {
      stop(stopReasons.waiting);
    }
  }

  port.onmessage = ({ data: event }: MessageEvent<SandboxEvent>) => {
    if (event.kind === "alive") silentTicks = 0;
    if (event.kind === "loaded" || event.kind === "thrown") loadingTicks = undefined;
    if (event.kind === "height") frame.style.height = `${Math.min(event.pixels, 600)}px`;
    // The sandbox keeps this limit too, but its code is the reader's to change.
    if (event.kind !== "alive" && event.kind !== "height" && ++received > 2 * limits.prints) {
      stop(stopReasons.flood);
    } else if (event.kind === "stopped") stop(String(event.text));
    else onEvent(event);
  };

  async function start(): Promise<void> {
    const modules = await Promise.all(
      scripts.map(async (script) => [
        script.name,
        toFunctionBody(await asJavaScript(script), kind !== "worker"),
      ]),
    );
    const job: SandboxJob = { ...plan, modules: Object.fromEntries(modules) };
    await ready;
    if (!frame.isConnected) return;
    port.postMessage(job);
    watchdog = window.setInterval(watch, tickMs);
  }
  start().catch((error: Error) => stop(`Not run: ${error.message}`));
  return { stop: () => stop() };
}
