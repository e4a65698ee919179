import { isOwnChange } from "../dom/ours.js";
import { attempt } from "../errors.js";
import { LONGEST_WAIT } from "../history/restore.js";

/**
 * Calls a function before each paint in which more of a new page has come, for as long as its data
 * is waited for. Returns what stops that sooner. On a still page it runs nothing, not even a timer.
 */
export function whileLoading(call: () => void): () => void {
  const deadline = performance.now() + LONGEST_WAIT;
  let frame = 0;
  const observer = new MutationObserver((records) => records.every(isOwnChange) || onChange());

  function onChange(): void {
    if (performance.now() > deadline) return stop();
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => attempt(call));
  }

  function stop(): void {
    observer.disconnect();
    document.removeEventListener("load", onChange, true);
    cancelAnimationFrame(frame);
  }

  observer.observe(document.body, { childList: true, subtree: true });
  document.addEventListener("load", onChange, true);
  return stop;
}
