import { captureClones } from "../../polyfill/engine.js";
import { takeSnapshot, type Snapshot } from "../layout/snapshot.js";
import { planStoryboard } from "../layout/storyboard.js";
import { routeInput } from "../timeline/input.js";
import type { Timeline } from "../timeline/timeline.js";

/** A page that is still empty after this long, in ms, is meant to be. */
const LONGEST = 3000;

/**
 * Keeps a picture of the old page over the empty one that a redirect commits first. It goes when
 * the page gets content after all, or when the user presses or scrolls.
 */
export function startCover(timeline: Timeline, old: Snapshot): void {
  const { region } = old;
  const end = (): void => timeline.end("blank");
  const capture = captureClones(old);
  if (!capture) return end();
  timeline.hurry = end;
  timeline.awaitNewPage(capture, () => {
    const storyboard = planStoryboard(old, takeSnapshot(region));
    if (!storyboard || storyboard.next.pages.length) return end();
    void timeline.draw(storyboard);

    const observer = new MutationObserver(() => {
      if (takeSnapshot(region).pages.length) end();
    });
    observer.observe(region.contents().parent, {
      childList: true,
      subtree: true,
      attributes: true,
    });
    const timer = setTimeout(end, LONGEST);
    timeline.defer(() => {
      observer.disconnect();
      clearTimeout(timer);
    });
  });
  routeInput(timeline, capture);
}
