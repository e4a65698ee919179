import { report } from "../errors.js";
import type { Scope } from "../navigation/scope.js";

/** A picture stands in for a slow route for no longer than this, in ms. */
const LONGEST = 10_000;
/** The same where nothing tells a slow route from a refusal. */
const LONGEST_UNTOLD = 2000;
/** A router may say that it is done this many frames before it renders: more if it has moved. */
const MOST_FRAMES = { stayed: 6, moved: 45 };

/** Navigates. Returns what says, when asked once a frame, that the page is not going to change. */
export function goTo(scope: Scope, navigate: () => unknown): () => boolean {
  const addressOf = (): string => `${scope.router.history.position().entry.id} ${location.href}`;
  const address = addressOf();
  const since = performance.now();
  let state: "untold" | "busy" | "done" = "untold";
  let frames = 0;
  const fail = (error: unknown): void => {
    state = "done";
    report(error);
  };
  try {
    const result = navigate();
    if (result instanceof Promise) {
      state = "busy";
      result.then(() => (state = "done"), fail);
    }
  } catch (error) {
    fail(error);
  }
  return () => {
    const waited = performance.now() - since;
    const hasMoved = addressOf() !== address;
    if (state === "done") return frames++ >= MOST_FRAMES[hasMoved ? "moved" : "stayed"];
    return waited > (state === "busy" || hasMoved ? LONGEST : LONGEST_UNTOLD);
  };
}
