import { contains } from "../dom/element.js";
import { styleOf } from "../dom/measure.js";
import { OWN_ID } from "../dom/ours.js";
import type { Snapshot } from "../layout/snapshot.js";
import type { Timeline } from "../timeline/timeline.js";
import { isFirefoxOrWebKit } from "./browsers.js";
import { pseudoOf, type Group } from "./group.js";

/** In px. The fault starts where something is drawn 4,000 px from the top of the document. */
const FAR = 2000;

/** Marks an element as moving, and leaves it where it is. A running animation would upset WebKit. */
function markAsMoving(element: Element, timeline: Timeline, pseudoElement?: string): void {
  const options = { duration: 1000, composite: "add", pseudoElement } as const;
  const animation = new Animation(
    new KeyframeEffect(element, { translate: ["0px", "0px"] }, options),
  );
  animation.id = OWN_ID;
  animation.pause();
  timeline.defer(() => animation.cancel());
}

/** In a view transition far down a page, Chromium may not paint what is fixed, unless it moves. */
export function keepPainted({ fixed }: Snapshot, still: Group[], timeline: Timeline): void {
  if (Math.max(scrollY, Math.abs(scrollX)) < FAR) return;
  for (const group of still)
    markAsMoving(document.documentElement, timeline, pseudoOf(group, "group"));
  for (const element of fixed) {
    // A transform would displace the fixed elements inside it.
    const holdsAnother = fixed.some((other) => other !== element && contains(element, other));
    if (!holdsAnother) markAsMoving(element, timeline);
  }
}

/**
 * Chromium may go on showing nothing of a page whose own fade has begun and ended between two
 * frames. A change of the host's outline has the page painted again.
 */
export function repaintHost({ host }: Snapshot, timeline: Timeline): void {
  // Firefox would show nothing of a page whose picture has grown by an outline.
  if (isFirefoxOrWebKit()) return;
  const { outlineStyle, outlineColor, outlineWidth } = styleOf(host);
  if (outlineStyle !== "none" && outlineColor !== "rgba(0, 0, 0, 0)") return;
  const wasChanged = outlineStyle !== "none" && parseFloat(outlineWidth) < 2;
  timeline.setStyle(host, { outline: `${wasChanged ? 3 : 1}px solid transparent` });
}
