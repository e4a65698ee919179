import { attempt, report } from "../errors.js";
import type { Entry } from "../history/entry.js";
import type { Navigation, SsgoiConfig } from "./config.js";

/** How long one navigation may be kept waiting in all, in ms. */
const LONGEST_HOLD = 3000;
/** How much of that `onLeave` may take. */
const LONGEST_ON_LEAVE = 2000;
/** A wait that takes no time counts as this much, so that none can repeat without end. */
const LEAST_COST = 30;
/** How often the browser may be asked to capture the old page, before the polyfill engine does. */
const MOST_CAPTURES = 4;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

/** Resolves when a promise settles, or after some ms. */
const withinTime = (promise: PromiseLike<unknown>, ms: number): Promise<void> =>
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
 * The limits on keeping a router waiting. They belong to its navigation as a whole, which may make
 * any number of page changes: a render can be repeated, and find another name for its page.
 */
export class Hold {
  private timeLeft = LONGEST_HOLD;
  private capturesLeft = MOST_CAPTURES;
  private hasCalledOnLeave = false;
  private onLeaveDelay?: Promise<void>;
  private current?: Promise<void>;

  /** `target` is the entry that the navigation leads to, if it is Back or Forward. */
  constructor(
    readonly path: string,
    readonly target: Entry | undefined,
  ) {}

  /** Calls `onLeave` the first time. Returns a promise for as long as it delays the swap. */
  callOnLeave(config: SsgoiConfig, navigation: Navigation): Promise<void> | undefined {
    if (this.hasCalledOnLeave) return this.onLeaveDelay;
    this.hasCalledOnLeave = true;
    const result = attempt(() => config.onLeave?.(navigation));
    if (!isThenable(result)) return;
    this.onLeaveDelay = withinTime(result, LONGEST_ON_LEAVE).then(() => {
      this.onLeaveDelay = undefined;
    });
    return this.onLeaveDelay;
  }

  isSpent(): boolean {
    return this.timeLeft <= 0;
  }

  /** Counts one capture by the browser. False if there have been too many. */
  mayCapture(): boolean {
    return this.capturesLeft-- > 0;
  }

  stopCapturing(): void {
    this.capturesLeft = 0;
  }

  /** Counts a wait against the time that is left. `cutShort` has to end it if that runs out. */
  count(wait: Promise<void>, cutShort: () => void): void {
    if (this.current === wait) return;
    this.current = wait;
    const since = performance.now();
    const timeBefore = this.timeLeft;
    const timer = setTimeout(cutShort, timeBefore);
    void wait.then(() => {
      clearTimeout(timer);
      this.current = undefined;
      const cost = Math.max(LEAST_COST, performance.now() - since);
      this.timeLeft = Math.min(this.timeLeft, timeBefore - cost);
    });
  }
}
