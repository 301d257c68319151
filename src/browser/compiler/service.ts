import type { Operation, ReplyTo, RequestFor } from "../../compiler/core/protocol.ts";
import { siteUrl } from "../dom.ts";
import { Unavailable } from "./messages.ts";

/** Where the build was told that the compile service is. */
export const serviceUrl: string | undefined = import.meta.env.PUBLIC_COMPILER_URL || undefined;

const timeoutMs = 20_000;
const silent = serviceUrl
  ? "The compile service does not answer."
  : "The compiler needs WebAssembly, which is turned off or missing in this browser. Turn it on, or run `npm start` in a checkout of the handbook.";

export async function askService<Name extends Operation>(
  operation: Name,
  request: RequestFor<Name>,
  abort?: AbortSignal,
): Promise<ReplyTo<Name>> {
  const url = serviceUrl
    ? `${serviceUrl.replace(/\/+$/, "")}/${operation}`
    : siteUrl(`/${operation}`);
  const signal = AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(abort ? [abort] : [])]);
  let status = 0;
  let reply: (ReplyTo<Name> & { error?: unknown }) | undefined;
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
      signal,
    });
    status = response.status;
    reply = await response.json();
  } catch {
    abort?.throwIfAborted();
  }
  if (reply && status === 200) return reply;
  if (typeof reply?.error === "string") throw new Error(reply.error);
  if (status === 429) throw new Error("The compiler is busy. Try again in a moment.");
  throw new Unavailable(silent);
}
