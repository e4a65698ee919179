import { attempt, report } from "../errors.js";
import type { Obstacle } from "../player/choose-engine.js";
import type { NavigationInfo, SsgoiConfig } from "../rules/config.js";

/** How long one move of a router may be kept waiting in all, in ms. */
const LONGEST_HOLD = 3000;
/** How much of that `onLeave` may take. */
const LONGEST_ON_LEAVE = 2000;
/** A wait that takes no time counts as this much, so that none can repeat without end. */
const LEAST_COST = 30;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

/** Resolves when a promise settles, or after some ms. */
export const withinTime = (promise: PromiseLike<unknown>, ms: number): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    void Promise.resolve(promise)
      .catch(report)
      .then(() => {
        clearTimeout(timer);
        resolve();
      });
  });

/**
 * The limits on keeping a router waiting. They belong to its move as a whole, which may make
 * any number of `Navigation`s: a render can be repeated, and find another name for its page.
 */
export class Hold {
  /** How often the browser has been asked to capture the old page. */
  captures = 0;
  /** What that would have got wrong. */
  obstacle?: Obstacle;
  #timeLeft = LONGEST_HOLD;
  #hasCalledOnLeave = false;
  #onLeaveDelay?: Promise<void>;
  #current?: Promise<void>;

  constructor(readonly path: string) {}

  /** Calls `onLeave` the first time. Returns a promise for as long as it delays the swap. */
  callOnLeave(config: SsgoiConfig, info: NavigationInfo): Promise<void> | undefined {
    if (this.#hasCalledOnLeave) return this.#onLeaveDelay;
    this.#hasCalledOnLeave = true;
    const result = attempt(() => config.onLeave?.(info));
    if (!isThenable(result)) return;
    this.#onLeaveDelay = withinTime(result, LONGEST_ON_LEAVE).then(() => {
      this.#onLeaveDelay = undefined;
    });
    return this.#onLeaveDelay;
  }

  isSpent(): boolean {
    return this.#timeLeft <= 0;
  }

  /** Counts a wait against the time that is left. `cutShort` has to end it if that runs out. */
  count(wait: Promise<void>, cutShort: () => void): void {
    if (this.#current === wait) return;
    this.#current = wait;
    const since = performance.now();
    const timeBefore = this.#timeLeft;
    const timer = setTimeout(cutShort, timeBefore);
    void wait.then(() => {
      clearTimeout(timer);
      this.#current = undefined;
      const cost = Math.max(LEAST_COST, performance.now() - since);
      this.#timeLeft = Math.min(this.#timeLeft, timeBefore - cost);
    });
  }
}
