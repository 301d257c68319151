import { Refusal } from "./refusal.ts";

/** Past this, it is cheaper to close the connection than to read on to the next request. */
const maxDiscardedBytes = 16_000_000;

/**
 * A request's JSON, or undefined when it has none. A body that is too large is still read to its
 * end, and discarded: the next request on the connection stands behind it.
 */
export async function readJsonBody(request: Request, sourceBytes: number): Promise<unknown> {
  // Two sources, each byte of which JSON may spell with six, and the other fields.
  const maxBytes = 2 * 6 * sourceBytes + 10_000;
  const tooLarge = (headers?: Record<string, string>): Refusal =>
    new Refusal(413, `A source may be at most ${sourceBytes / 1000} kB.`, headers);
  const refuseUnread = (size: number): void => {
    if (size > maxBytes + maxDiscardedBytes) throw tooLarge({ Connection: "close" });
  };

  refuseUnread(Number(request.headers.get("Content-Length")));
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      size += chunk.length;
      refuseUnread(size);
      if (size <= maxBytes) chunks.push(chunk);
    }
    if (size > maxBytes) throw tooLarge();
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return undefined;
  }
}
