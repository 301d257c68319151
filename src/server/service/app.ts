import { Hono } from "hono";
import { answer } from "../../compiler/core/operations.ts";
import { operationNames, readRequest } from "../../compiler/core/requests.ts";
import { nativeHost } from "../../compiler/scratch.ts";
import { compilerVersion } from "../../compiler/toolchain.ts";
import { standardWorkspace } from "../../compiler/workspace.ts";
import { readJsonBody } from "./body.ts";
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

/** Lays out a project, as each request must. */
async function requireHealth(): Promise<void> {
  try {
    await nativeHost([], async () => undefined);
  } catch (error) {
    console.error(error);
    throw new Refusal(503, "The compile service cannot work. Its log has the reason.");
  }
}

/** The compile service. It answers `servicePaths` and leaves every other path alone. */
export async function createService(options: ServiceOptions = {}): Promise<Hono> {
  const limits = { ...defaultLimits, ...options.limits };
  const origins = originPolicy(
    options.allowedOrigins ?? process.env.ALLOWED_ORIGINS?.split(",") ?? [],
  );
  const enqueue = createQueue(limits);
  // React's bindings are built now, so that no request's time goes on them.
  await standardWorkspace();

  const app = new Hono().onError(errorResponse);
  for (const path of servicePaths) app.use(path, origins);

  for (const operation of operationNames) {
    app.post(`/${operation}`, async (context) => {
      const { raw } = context.req;
      const body = await readJsonBody(raw, limits.sourceBytes);
      const request = readRequest(operation, body, limits.sourceBytes);
      return context.json(
        await enqueue(raw.signal, (budget) => answer(operation, request, nativeHost, budget)),
      );
    });
  }
  app.get("/healthz", async (context) => {
    await requireHealth();
    return context.json({ compiler: compilerVersion });
  });

  for (const path of servicePaths) {
    const method = path === "/healthz" ? "GET" : "POST";
    app.all(path, (): never => {
      throw new Refusal(405, `${path} takes ${method} requests.`, { Allow: method });
    });
  }
  return app;
}
