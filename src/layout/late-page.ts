// What both engines do for a page that has changed since its commit, as when its data has come.
import { contains, matches } from "../dom/element.js";
import { seenOf } from "../dom/extent.js";
import { styleOf } from "../dom/measure.js";
import { hasTransform } from "../dom/paint-order.js";
import { snap, TOP_LAYER } from "../dom/screen.js";
import type { SetStyle } from "../motion/keyframes.js";
import { encloses, grow, overlaps, rect, type Rect } from "../motion/rect.js";
import type { Snapshot } from "./snapshot.js";

/**
 * The page's own fixed bars that its picture cannot show, because the frame at `box` would cut
 * them, or because they lie where something `above` that picture does.
 */
export function findStrayBars(
  { fixed, pages }: Snapshot,
  box: Rect,
  above: Rect[] = [],
): Element[] {
  return fixed.filter((element) => {
    const page = pages.find((each) => contains(each, element));
    // While the page makes an entrance of its own, it holds what is fixed in it.
    if (!page || (page !== element && hasTransform(styleOf(page)))) return false;
    const seen = seenOf(element);
    return !encloses(grow(box, 1), seen) || above.some((each) => overlaps(each, seen));
  });
}

/** A storyboard's box, grown down over what the page has taken since, as when data pushes a footer away. */
export function growWithPage(
  storyboard: { box: Rect; isRounded: boolean },
  latest: Snapshot,
): Rect {
  const { left, top, width, bottom } = storyboard.box;
  if (storyboard.isRounded) return storyboard.box;
  return rect(left, top, width, Math.max(bottom, snap(latest.box.bottom)) - top);
}

/** Hides an element that a picture stands for. It still takes taps and keeps the focus. */
export function hideLive(element: Element, setStyle: SetStyle): void {
  // Or the browser would drop a finished fade of the app's, as one that ours has replaced.
  for (const animation of element.getAnimations()) animation.persist();
  setStyle(element, { opacity: 0 });
  if (matches(element, TOP_LAYER)) setStyle(element, { opacity: 0 }, "::backdrop");
}
