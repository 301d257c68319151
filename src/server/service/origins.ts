import type { HonoRequest, MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { UsageError } from "../../compiler/usage-error.ts";
import { Refusal } from "./refusal.ts";

function parseOrigin(text: string): URL | undefined {
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

function normalise(text: string): string {
  const url = parseOrigin(text);
  if (url) return url.origin;
  throw new UsageError(
    `Expected origins such as https://example.org in ALLOWED_ORIGINS, but found "${text}".`,
  );
}

/** A proxy changes the scheme and often the host. A page can set neither of these headers unasked. */
function isSameOrigin(request: HonoRequest, origin: string): boolean {
  if (request.header("Sec-Fetch-Site") === "same-origin") return true;
  const forwarded = request.header("X-Forwarded-Host")?.split(",")[0]?.trim();
  const host = parseOrigin(origin)?.host;
  return host !== undefined && [new URL(request.url).host, forwarded].includes(host);
}

/** Refuses other origins outright: without that, their pages could still make the compiler work. */
export function originPolicy(origins: string[]): MiddlewareHandler {
  const allowed = origins
    .map((text) => text.trim())
    .filter(Boolean)
    .map(normalise);
  const share = cors({
    origin: allowed,
    allowMethods: ["GET", "POST"],
    allowHeaders: ["Content-Type"],
    exposeHeaders: ["Retry-After"],
    maxAge: 7200,
  });
  return (context, next) => {
    const origin = context.req.header("Origin");
    if (origin === undefined || allowed.includes(origin) || isSameOrigin(context.req, origin)) {
      return share(context, next);
    }
    throw new Refusal(403, `The origin ${origin} is not in this service's ALLOWED_ORIGINS.`);
  };
}
