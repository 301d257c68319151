import pLimit from "p-limit";
import { LimitError, type Limits } from "../../compiler/core/limits.ts";
import type { ServiceLimits } from "./limits.ts";
import { Refusal } from "./refusal.ts";

type Job<T> = (limits: Limits) => Promise<T>;
export type Queue = <T>(client: AbortSignal, job: Job<T>) => Promise<T>;

/** Gives all of a job's processes one deadline, and stops them when the client goes away. */
async function withinBudget<T>(limits: Limits, client: AbortSignal, job: Job<T>): Promise<T> {
  const budget = new AbortController();
  const abandon = (): void => budget.abort(new Refusal(408, "The request was abandoned."));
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

export function createQueue(limits: ServiceLimits): Queue {
  const slots = pLimit(limits.concurrency);
  return (client, job) => {
    if (slots.activeCount + slots.pendingCount >= limits.concurrency + limits.queueLength) {
      throw new Refusal(503, "The compiler is busy. Try again in a moment.", {
        "Retry-After": "1",
      });
    }
    return slots(() => withinBudget(limits, client, job));
  };
}
