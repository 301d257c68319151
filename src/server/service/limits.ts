import os from "node:os";
import { type RequestLimits, requestLimits } from "../../compiler/core/limits.ts";

export interface ServiceLimits extends RequestLimits {
  concurrency: number;
  queueLength: number;
}

export const defaultLimits: ServiceLimits = {
  ...requestLimits,
  concurrency: Math.min(os.availableParallelism(), 8),
  queueLength: 64,
};
