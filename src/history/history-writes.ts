import { attempt } from "../errors.js";

type Method = "pushState" | "replaceState";

/**
 * Tells of each `pushState` or `replaceState`, in a browser that has no event for them. What
 * `before` returns is called once the entry is written. The call itself goes through unchanged.
 */
export function watchWrites(method: Method, before: () => () => void): void {
  const own = Object.getOwnPropertyDescriptor(history, method)?.value as
    History[Method] | undefined;
  history[method] = (...args) => {
    const after = attempt(before);
    // The prototype's is looked up each time, as analytics scripts replace it when they load.
    (own ?? History.prototype[method]).apply(history, args);
    if (after) attempt(after);
  };
}
