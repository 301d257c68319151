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
    total > 0 ? `${name}: ${done} of ${total}` : `${name}: ${done ? `${done} so far` : "working"}`;
  current = { name, start: performance.now(), progress: startProgress(describe) };
  return current.progress;
}

/** For phases of Astro's, which the handbook hears of as they go. Outside a build it does nothing. */
export function reachPhase(name: string): Progress | undefined {
  if (!current) return undefined;
  return current.name === name ? current.progress : beginPhase(name);
}
