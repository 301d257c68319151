import { constants } from "node:os";

/** Children have process groups of their own, so none of these reaches them from a terminal. */
const signals = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const;

let windDown: (() => void) | undefined;
let isListening = false;

/** Exiting, unlike dying of the signal, stops the examples that run and removes their folders. */
export function exitOnSignals(): void {
  if (isListening) return;
  isListening = true;
  for (const signal of signals) {
    // Not `once`: a terminal that closes may send a second signal while the first is handled.
    process.on(signal, () => {
      if (!windDown) process.exit(128 + constants.signals[signal]);
      windDown();
      windDown = undefined;
    });
  }
}

/** Lets the caller wind down on the next signal that `exitOnSignals` sees. A further one exits. */
export function nextSignal(): Promise<void> {
  return new Promise((resolve) => {
    windDown = resolve;
  });
}
