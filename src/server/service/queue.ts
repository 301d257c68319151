import { LimitError, type Limits } from "../../compiler/core/limits.ts";
import type { ServiceLimits } from "./limits.ts";
import { Refusal } from "./refusal.ts";

type Job<T> = (limits: Limits) => Promise<T>;
export type Queue = <T>(client: AbortSignal, job: Job<T>) => Promise<T>;

const abandoned = (): Refusal => new Refusal(408, "The request was abandoned.");

/** Gives all of a job's processes one deadline, and stops them when the client goes away. */
async function withinBudget<T>(limits: Limits, client: AbortSignal, job: Job<T>): Promise<T> {
  const budget = new AbortController();
  const abandon = (): void => budget.abort(abandoned());
  const timer = setTimeout(() => budget.abort(new LimitError("time", limits)), limits.timeoutMs);
  client.addEventListener("abort", abandon);
  if (client.aborted) abandon();
  try {
    budget.signal.throwIfAborted();
    return await job({ ...limits, signal: budget.signal });
  } finally {
    clearTimeout(timer);
    client.removeEventListener("abort", abandon);
  }
}

/** First come, first served. `p-limit` would not do, as a job cannot leave its queue. */
export function createQueue(limits: ServiceLimits): Queue {
  const waiting = new Set<() => void>();
  let running = 0;

  function waitForTurn(client: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      waiting.add(resolve);
      client.addEventListener("abort", () => waiting.delete(resolve) && reject(abandoned()));
    });
  }

  function passTurnOn(): void {
    const [next] = waiting;
    if (next) {
      waiting.delete(next);
      next();
    } else running--;
  }

  return async (client, job) => {
    if (client.aborted) throw abandoned();
    if (running < limits.concurrency) running++;
    else if (waiting.size < limits.queueLength) await waitForTurn(client);
    else {
      throw new Refusal(503, "The compiler is busy. Try again in a moment.", {
        "Retry-After": "1",
      });
    }
    return withinBudget(limits, client, job).finally(passTurnOn);
  };
}
