// Where heights above the fold differ on return, the same offset shows other content.
import { unshadowed } from "../dom/element.js";
import { boxesOf, isViewport, rectOf, styleOf } from "../dom/measure.js";
import { childrenOnScreen } from "../dom/on-screen.js";
import { viewport } from "../dom/screen.js";
import type { TopContent } from "../history/bookmark.js";
import { overlaps, type Rect } from "../motion/rect.js";
import { findAgain, locate } from "./locator.js";

/** From the layout alone, which neither scrolling nor a page's entrance changes. */
function laidOutTop(element: Element | null): number {
  if (!(element instanceof HTMLElement)) return 0;
  const { offsetTop, offsetParent } = unshadowed(element);
  return offsetTop + laidOutTop(offsetParent);
}

const offsetIn = (scroller: Element, element: Element): number =>
  laidOutTop(element) - laidOutTop(scroller);

/** The first block in the flow that shows in an area, and fits into it: a row sooner than its list. */
function findFirstBlock(candidates: Element[], scroller: Element, area: Rect): Element | undefined {
  const first = boxesOf(candidates).find(
    (element) =>
      element === scroller ||
      (element instanceof HTMLElement &&
        /static|relative/.test(styleOf(element).position) &&
        overlaps(rectOf(element), area)),
  );
  if (!first) return;
  const isBlock = rectOf(first).height <= area.height || first.scrollTop > 0;
  if (first !== scroller && isBlock) return first;
  const children = childrenOnScreen(first, area).map(({ element }) => element);
  return findFirstBlock(children, scroller, area) ?? (first === scroller ? undefined : first);
}

/** What is at the top of a scroller, out of some elements and what they hold. */
export function readTopContent(scroller: Element, among: Element[]): TopContent | undefined {
  if (scroller.scrollTop <= 0) return;
  const area = isViewport(scroller) ? viewport() : rectOf(scroller);
  const block = findFirstBlock(among, scroller, area);
  const locator = block && locate(block);
  return locator && { locator, offsetTop: offsetIn(scroller, block) };
}

/** Returns what tells how far down that content has moved since, in px: 0 until it is found. */
export function followTopContent(atTop: TopContent | undefined): (scroller: Element) => number {
  let block: Element | undefined;
  return (scroller) => {
    if (!atTop) return 0;
    if (!block?.isConnected) block = findAgain(atTop.locator);
    return block?.getClientRects().length ? offsetIn(scroller, block) - atTop.offsetTop : 0;
  };
}
