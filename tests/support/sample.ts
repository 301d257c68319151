/** Set by `npm run test:exhaustive`. */
export const isExhaustive = process.env.npm_lifecycle_event === "test:exhaustive";

/** Every `step`th item under `npm test`, and all of them under `npm run test:exhaustive`. */
export const sampled = <T>(all: T[], step: number): T[] =>
  all.filter((_, index) => isExhaustive || index % step === 0);
