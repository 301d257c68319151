import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { LimitError } from "../../compiler/core/limits.ts";
import { RequestError } from "../../compiler/core/request-error.ts";

/** A request that the service will not answer, with a reason that a reader can act on. */
export class Refusal extends Error {
  readonly status: ContentfulStatusCode;
  readonly headers: Record<string, string>;

  constructor(status: ContentfulStatusCode, reason: string, headers: Record<string, string> = {}) {
    super(reason);
    this.status = status;
    this.headers = headers;
  }
}

const statuses = { malformed: 400, "too large": 413, refused: 422 } as const;

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof RequestError) return new Refusal(statuses[error.kind], error.message);
  if (error instanceof LimitError) return new Refusal(422, error.sentence);
  // An unexpected error may name a path of this machine, so only the log gets it.
  console.error(error);
  return new Refusal(500, "The compile service failed. Its log has the reason.");
}

export function errorResponse(error: unknown, context: Context): Response {
  const { message, status, headers } = asRefusal(error);
  return context.json({ error: message }, status, headers);
}
