import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { answer } from "../../compiler/core/operations.ts";
import { operationNames, readRequest } from "../../compiler/core/requests.ts";
import { nativeHost } from "../../compiler/scratch.ts";
import { compilerVersion } from "../../compiler/toolchain.ts";
import { standardWorkspace } from "../../compiler/workspace.ts";
import { defaultLimits, type ServiceLimits } from "./limits.ts";
import { originPolicy } from "./origins.ts";
import { createQueue } from "./queue.ts";
import { errorResponse, Refusal } from "./refusal.ts";

export interface ServiceOptions {
  /** Origins other than its own that may call the service. Defaults to `ALLOWED_ORIGINS`. */
  allowedOrigins?: string[];
  limits?: Partial<ServiceLimits>;
}

export const servicePaths: string[] = [...operationNames, "healthz"].map((name) => `/${name}`);

/** Two sources, each byte of which JSON may spell with six, and the other fields. */
const maxBodyBytes = ({ sourceBytes }: ServiceLimits): number => 2 * 6 * sourceBytes + 10_000;

/** The compile service. It answers `servicePaths` and leaves every other path alone. */
export async function createService(options: ServiceOptions = {}): Promise<Hono> {
  const limits = { ...defaultLimits, ...options.limits };
  const origins = originPolicy(
    options.allowedOrigins ?? process.env.ALLOWED_ORIGINS?.split(",") ?? [],
  );
  const enqueue = createQueue(limits);
  const limitBody = bodyLimit({
    maxSize: maxBodyBytes(limits),
    onError: (): never => {
      throw new Refusal(413, `A source may be at most ${limits.sourceBytes / 1000} kB.`);
    },
  });
  // React's bindings are built now, so that no request's time goes on them.
  await standardWorkspace();

  const app = new Hono().onError(errorResponse);
  for (const path of servicePaths) app.use(path, origins);

  for (const operation of operationNames) {
    app.post(`/${operation}`, limitBody, async (context) => {
      const { raw } = context.req;
      const body: unknown = await raw.json().catch(() => undefined);
      const request = readRequest(operation, body, limits.sourceBytes);
      return context.json(
        await enqueue(raw.signal, (budget) => answer(operation, request, nativeHost, budget)),
      );
    });
  }
  app.get("/healthz", (context) => context.json({ compiler: compilerVersion }));

  for (const path of servicePaths) {
    const method = path === "/healthz" ? "GET" : "POST";
    app.all(path, (): never => {
      throw new Refusal(405, `${path} takes ${method} requests.`, { Allow: method });
    });
  }
  return app;
}
