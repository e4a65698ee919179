import { grow, overlaps, type Rect } from "../motion/rect.js";
import { contains } from "./element.js";
import { paints, seenOf } from "./extent.js";
import { rectOf, styleOf } from "./measure.js";
import { visitOnScreen } from "./on-screen.js";
import { isStackedAbove, isStackingContext, stackOf } from "./paint-order.js";

/** Whether anything else that `tops` hold is painted over what is `seen` of an element. */
export function isCovered(element: Element, seen: Rect, tops: Element[]): boolean {
  const stack = stackOf(element);
  // A badge that only grazes it does not count.
  const area = grow(seen, -Math.min(4, seen.height / 4));
  const covers = (other: Element): boolean =>
    !contains(element, other) &&
    !contains(other, element) &&
    overlaps(rectOf(other), area) &&
    (styleOf(other).position !== "static" || isStackingContext(other)) &&
    paints(other) &&
    overlaps(seenOf(other), area) &&
    isStackedAbove(stackOf(other), stack);
  let found = false;
  visitOnScreen(tops, area, (other) => (found ||= covers(other)));
  return found;
}
