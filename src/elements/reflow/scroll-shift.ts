// A browser scrolls by itself when a list changes: to keep a row in place as rows come and go
// above it, or because the page has become too short. Rows have to start from where they were seen.
import { unshadowed } from "../../dom/element.js";
import { lineage } from "../../dom/measure.js";
import { unitOf } from "../space.js";

/** A scroller that the browser has moved. */
export interface ScrollShift {
  scroller: Element;
  /** Where it was. */
  top: number;
  /** How far it has gone since, in the list's px. */
  distance: number;
  /** It has run out of content. */
  isAtEnd: boolean;
}

const lastTops = /* @__PURE__ */ new WeakMap<Element, number>();

function onScroll({ target }: Event): void {
  const scroller = target instanceof Element ? target : document.scrollingElement;
  if (scroller) lastTops.set(scroller, scroller.scrollTop);
}

export function watchScrolling(root: Node): void {
  for (const each of [root, document]) {
    each.addEventListener("scroll", onScroll, { capture: true, passive: true });
  }
}

export function noteScrolling(container: Element): void {
  for (const each of lineage(container)) lastTops.set(each, each.scrollTop);
}

/**
 * The scrolling since the last frame that the change explains. The rest is the app's own, and moves
 * nothing. `hasRowMoved` says whether some row's place has moved down by a distance.
 */
export function readScrollShifts(
  container: Element,
  hasRowMoved: (distance: number) => boolean,
): ScrollShift[] {
  return lineage(container).flatMap((scroller) => {
    const { scrollTop } = scroller;
    const top = lastTops.get(scroller) ?? scrollTop;
    if (top === scrollTop) return [];
    const unit = scroller === document.scrollingElement ? 1 : unitOf(scroller).y;
    const distance = ((scrollTop - top) * unit) / unitOf(container).y;
    const isAtEnd = distance < 0 && scrollTop >= scroller.scrollHeight - scroller.clientHeight - 1;
    return isAtEnd || hasRowMoved(distance) ? { scroller, top, distance, isAtEnd } : [];
  });
}

/**
 * A list that `keepsHeight` for now leaves the page room for its old offset, so that is put back.
 * Returns how far the list has still been scrolled.
 */
export function undoClamping(shifts: ScrollShift[], keepsHeight: boolean): number {
  let scrolled = 0;
  for (const { scroller, top, distance, isAtEnd } of shifts) {
    const shift = scroller.scrollTop - top;
    if (isAtEnd && keepsHeight) scroller.scrollTo({ top, behavior: "instant" });
    scrolled += shift && (distance * (scroller.scrollTop - top)) / shift;
  }
  return scrolled;
}

/** Firefox would scroll after a row that glides, to keep it in place. */
export function stopAnchoring(container: Element, duration: number): void {
  const isScrolled = lineage(container).some((each) => lastTops.get(each));
  if (isScrolled) unshadowed(container).animate({ overflowAnchor: ["none", "none"] }, duration);
}
