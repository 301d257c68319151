import kits from "virtual:browser-compiler";
import type { CoreTool } from "../../compiler/core/host.ts";
import { Unavailable } from "./messages.ts";

export interface Progress {
  what: string;
  received: number;
  total: number;
}

const names: Record<CoreTool, string> = {
  bsc: "the compiler",
  "rescript-editor-analysis": "hover and completion",
};
const stalledMs = 30_000;

const started = new Map<CoreTool, Promise<Uint8Array>>();
/** What the browser has cached of these may be the cause of their failure. */
const failed = new Set<CoreTool>();
const running = new Map<CoreTool, Progress>();
const listeners = new Set<(progress: Progress | undefined) => void>();

/** Hears of the oldest download that is still going on, and of undefined when none is. */
export function onProgress(listener: (progress: Progress | undefined) => void): void {
  listeners.add(listener);
}

function report(tool: CoreTool, received?: number): void {
  if (received === undefined) running.delete(tool);
  else running.set(tool, { what: names[tool], received, total: kits[tool].bytes });
  const [oldest] = running.values();
  for (const listener of listeners) listener(oldest);
}

/** Forgets a tool's download, and gives the error to show for it. */
export function downloadFailed(tool: CoreTool, how: string): Unavailable {
  started.delete(tool);
  failed.add(tool);
  return new Unavailable(`The download of ${names[tool]} ${how}. Check your connection.`);
}

async function fetchKit(tool: CoreTool): Promise<Uint8Array> {
  const { url, bytes: total } = kits[tool];
  const bytes = new Uint8Array(total);
  const stall = new AbortController();
  let timer: number | undefined;
  let received = 0;
  let hasBegun = false;
  const advance = (count: number): void => {
    received += count;
    report(tool, received);
    clearTimeout(timer);
    timer = window.setTimeout(() => stall.abort(), stalledMs);
  };
  try {
    advance(0);
    // The name holds a hash, so a cached copy is good whatever the host's headers say.
    const cache = failed.has(tool) ? "reload" : "force-cache";
    const response = await fetch(url, { cache, signal: stall.signal });
    const reader = response.ok ? response.body?.getReader() : undefined;
    hasBegun = response.ok;
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      bytes.set(part.value, received);
      advance(part.value.length);
    }
  } catch {
    // The count below tells of it.
  }
  clearTimeout(timer);
  report(tool);
  if (received === total) return bytes;
  throw downloadFailed(tool, hasBegun ? "was cut short" : "failed");
}

/** A tool as it travels. It is kept, so that a new worker needs no network. */
export function download(tool: CoreTool): Promise<Uint8Array> {
  const pending = started.get(tool) ?? fetchKit(tool);
  started.set(tool, pending);
  return pending;
}
