// System calls whose results change from run to run, so that no snapshot may hold one.
import type { SystemCall } from "./process.ts";

const realTimeClock = 0;
const rusageBytes = 144;
/** All that `getRandomValues` gives at once. Linux may also give fewer bytes than were asked for. */
const mostRandomBytes = 65_536;

/** Whole seconds, and the rest in units of which a second has `perSecond`. */
const secondsAndRest = (ms: number, perSecond: number): number[] => [
  Math.floor(ms / 1000),
  Math.floor(((ms % 1000) * perSecond) / 1000),
];

export const changingCalls = {
  clock_gettime({ memory }, clock, to) {
    const now = clock === realTimeClock ? Date.now() : performance.now();
    memory.writeWords(to, secondsAndRest(now, 1e9));
    return 0;
  },

  getrusage({ memory }, _who, to) {
    memory.clear(to, rusageBytes);
    memory.writeWords(to, secondsAndRest(performance.now(), 1e6));
    return 0;
  },

  getrandom: ({ memory }, to, length) =>
    crypto.getRandomValues(memory.range(to, Math.min(length, mostRandomBytes))).length,
} satisfies Record<string, SystemCall>;
