// The side of `helper-pool.ts` that runs in a helper.
import module from "node:module";

// A helper may put the global out of reach.
const { process } = globalThis;

/** Says that the helper is ready, which starts its time limits, and then answers job after job. */
export function answerJobs<Job, Answer>(answer: (job: Job) => Answer | Promise<Answer>): void {
  // A helper is killed, and never gets to the exit at which Node would save this.
  module.flushCompileCache?.();
  process.on("disconnect", () => process.exit());
  process.on("message", async (job: Job) => process.send?.(await answer(job)));
  process.send?.("ready");
}
