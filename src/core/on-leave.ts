import { attempt, report } from "../errors.js";
import type { Navigation, SsgoiConfig } from "./config.js";

/** How long `onLeave` may delay a swap, in ms. */
const LONGEST_DELAY = 2000;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

/** Calls the app's `onLeave`. If that delays the swap, returns a promise that never rejects. */
export function callOnLeave(
  config: SsgoiConfig,
  navigation: Navigation,
): Promise<void> | undefined {
  const result = attempt(() => config.onLeave?.(navigation));
  if (!isThenable(result)) return;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_DELAY);
    void Promise.resolve(result)
      .catch(report)
      .then(() => {
        clearTimeout(timer);
        resolve();
      });
  });
}
