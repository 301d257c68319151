import { type Progress, startProgress } from "../../verify/progress.ts";

const since = (start: number): string => `${((performance.now() - start) / 1000).toFixed(0)} s`;

let current: { name: string; start: number; progress: Progress } | undefined;

export function endPhase(): void {
  if (!current) return;
  current.progress.stop();
  console.log(`${current.name}: done in ${since(current.start)}`);
  current = undefined;
}

/** Ends the build's present phase and begins the next. A long one reports how far it is. */
export function beginPhase(name: string): Progress {
  endPhase();
  const describe = (done: number, total: number): string =>
    total > 0 ? `${name}: ${done} of ${total}` : `${name}: ${done || "started"}`;
  current = { name, start: performance.now(), progress: startProgress(describe) };
  return current.progress;
}

/** For work that Astro does, and of which the handbook hears one piece at a time. */
export function countStep(phase: string): void {
  if (!current) return;
  (current.name === phase ? current.progress : beginPhase(phase)).count();
}
