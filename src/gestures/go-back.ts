import { entryId } from "./trail.js";

/** A browser that has not moved through history after this many frames is not going to. */
const MOST_FRAMES = 30;
/** The picture stands in for a slow route for no longer than this, in ms. */
const LONGEST = 10_000;

/** Goes back. Returns what says, when asked once a frame, that the page is not going to change. */
export function goBack(): () => boolean {
  const id = entryId();
  const since = performance.now();
  let frames = 0;
  history.back();
  return () => {
    if (entryId() >= id) return frames++ >= MOST_FRAMES;
    // A router blocks by going forward again.
    frames = MOST_FRAMES;
    return performance.now() - since > LONGEST;
  };
}
