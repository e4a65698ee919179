import type { Scope } from "../../navigation/scope.js";
import { goTo } from "../go-to.js";
import { stackedPages } from "../stacked-pages.js";

/** A router that has not moved through history after this many frames is not going to. */
const MOST_FRAMES = 30;
/** The picture stands in for a slow route for no longer than this, in ms. */
const LONGEST = 10_000;

/** Goes back. Returns what says, when asked once a frame, that the page is not going to change. */
export function goBack(scope: Scope): () => boolean {
  const detour = stackedPages.of?.(scope)?.findDetourBack();
  if (detour) return goTo(scope, detour);
  const entryId = (): number => scope.router.history.position().entry.id;
  const id = entryId();
  const since = performance.now();
  let frames = 0;
  scope.router.history.back();
  return () => {
    if (entryId() >= id) return frames++ >= MOST_FRAMES;
    // A router blocks by going forward again.
    frames = MOST_FRAMES;
    return performance.now() - since > LONGEST;
  };
}
