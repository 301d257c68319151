import type {
  CompileReply,
  CompleteReply,
  FormatReply,
  HoverReply,
} from "../../compiler/core/protocol.ts";
import { siteUrl } from "../dom.ts";

const elsewhere: string | undefined = import.meta.env.PUBLIC_COMPILER_URL?.replace(/\/+$/, "");
const urlOf = (path: string): string => (elsewhere ? elsewhere + path : siteUrl(path));
const timeoutMs = 20_000;

/** Nothing answered, or something that is not the compile service did. */
export class NoService extends Error {}

async function call<Reply>(path: string, body?: object, abort?: AbortSignal): Promise<Reply> {
  const signal = AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(abort ? [abort] : [])]);
  const post = { method: "POST", headers: { "Content-Type": "application/json" } };
  let status = 0;
  let reply: (Reply & { error?: unknown }) | undefined;
  try {
    const response = await fetch(urlOf(path), {
      signal,
      ...(body && { ...post, body: JSON.stringify(body) }),
    });
    status = response.status;
    reply = await response.json();
  } catch {
    abort?.throwIfAborted();
  }
  if (reply && status === 200) return reply;
  if (typeof reply?.error === "string") throw new Error(reply.error);
  if (status === 429) throw new Error("The compiler is busy. Try again in a moment.");
  throw new NoService();
}

export interface Place {
  source: string;
  line: number;
  column: number;
}

export const service = {
  health: (): Promise<unknown> => call("/healthz"),
  compile: (source: string, checks?: string, abort?: AbortSignal): Promise<CompileReply> =>
    call("/compile", { source, checks }, abort),
  format: (source: string): Promise<FormatReply> => call("/format", { source }),
  hover: (place: Place): Promise<HoverReply> => call("/hover", place),
  complete: (place: Place, abort: AbortSignal): Promise<CompleteReply> =>
    call("/complete", place, abort),
};
