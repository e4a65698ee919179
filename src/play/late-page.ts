import { findFixedBackgrounds } from "../dom/background.js";
import { contains } from "../dom/element.js";
import { seenOf } from "../dom/extent.js";
import { styleOf } from "../dom/measure.js";
import { hasTransform } from "../dom/paint-order.js";
import { encloses, grow, overlaps, type Rect } from "../motion/rect.js";
import type { Hold } from "./hide-live.js";
import type { View } from "./view.js";

// What both engines do for a page that has changed since its commit, as when its data has come.

/**
 * The page's own fixed bars that its picture cannot show, because the frame at `box` would cut
 * them, or because they lie where something `above` that picture does.
 */
export function findStrayBars({ fixed, pages }: View, box: Rect, above: Rect[] = []): Element[] {
  return fixed.filter((element) => {
    const page = pages.find((each) => contains(each, element));
    // While the page makes an entrance of its own, it holds what is fixed in it.
    if (!page || (page !== element && hasTransform(styleOf(page)))) return false;
    const seen = seenOf(element);
    return !encloses(grow(box, 1), seen) || above.some((each) => overlaps(each, seen));
  });
}

/** Chromium may leave them as they were under a transform that has ended since. */
export function repaintFixedBackgrounds(hold: Hold): void {
  for (const element of findFixedBackgrounds()) {
    // The origin means nothing to a fixed background, but a change of it has that painted again.
    const wasChanged = styleOf(element).backgroundOrigin === "border-box";
    hold(element, { backgroundOrigin: wasChanged ? "padding-box" : "border-box" });
  }
}
