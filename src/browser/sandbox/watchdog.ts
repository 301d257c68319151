import type { FrameKind } from "./frames.ts";
import { limits, stopReasons } from "./messages.ts";

// Ticks are counted, not time, so a sleeping laptop or a hidden tab stops nothing.
const tickMs = 500;
const watching = new Set<Watchdog>();

/**
 * Stops a run that falls silent or never finishes loading. All of a page's frames may share one
 * thread, so a silent frame is not always the one that is stuck. That one stops itself first.
 */
export class Watchdog {
  readonly #kind: FrameKind;
  readonly #stop: (reason: string) => void;
  readonly #timer = window.setInterval(() => this.#tick(), tickMs);
  /** Undefined until the program has begun. */
  #silentMs: number | undefined;
  #loadingMs: number | undefined = 0;

  constructor(kind: FrameKind, stop: (reason: string) => void) {
    this.#kind = kind;
    this.#stop = stop;
    watching.add(this);
  }

  #tick(): void {
    if (document.hidden) return;
    const hasOwnThread = this.#kind === "worker";
    if (this.#silentMs !== undefined) this.#silentMs += tickMs;
    if (this.#loadingMs !== undefined) this.#loadingMs += tickMs;
    if ((this.#silentMs ?? 0) > (hasOwnThread ? limits.stuckMs + tickMs : 2 * limits.stuckMs)) {
      const isCertain = hasOwnThread || this.#neighbours().length === 0;
      this.#stop(isCertain ? stopReasons.stuck : stopReasons.someStuck);
    } else if ((this.#loadingMs ?? 0) > limits.loadMs) {
      this.#stop(this.#silentMs === undefined ? stopReasons.notStarted : stopReasons.waiting);
    }
  }

  /** The other runs on the frames' thread. */
  #neighbours(): Watchdog[] {
    return [...watching].filter((other) => other !== this && other.#kind !== "worker");
  }

  heard(): void {
    this.#silentMs = 0;
  }

  loaded(): void {
    this.#loadingMs = undefined;
  }

  /** A run that stopped itself may have held up the others, whose silence is then forgiven. */
  excuseOthers(): void {
    for (const other of this.#neighbours()) other.#silentMs &&= 0;
  }

  end(): void {
    clearInterval(this.#timer);
    watching.delete(this);
  }
}
