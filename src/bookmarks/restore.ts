import { lineage } from "../dom/measure.js";
import type { Bookmark, InnerScroller } from "../history/bookmark.js";
import { readOffsets, type Offsets } from "../history/offsets.js";
import type { Restoration } from "../history/restore.js";
import { anchorOf, type Scope } from "../navigation/scope.js";
import { findAgain } from "./locator.js";
import { findScrolled } from "./scrolled.js";
import { followTopContent } from "./top-content.js";
import { whileLoading } from "./while-loading.js";

/** Puts something back, or further back, unless the app or the user has moved it since. */
type Attempt = (when: "at the commit" | "after effects" | "later") => void;

/** Whether a scroller is at an offset, or as near to it as its content lets it be. */
const isAt = ({ scrollTop, scrollHeight, clientHeight }: Element, top: number): boolean =>
  Math.abs(scrollTop - Math.min(top, scrollHeight - clientHeight)) <= 1;

function followScroller({ locator, scrollLeft, scrollTop, atTop }: InnerScroller): Attempt {
  const readShift = followTopContent(atTop);
  let scroller: Element | undefined;
  let reached = { left: 0, top: 0 };
  return (when) => {
    if (!scroller?.isConnected) {
      scroller = findAgain(locator);
      reached = { left: 0, top: 0 };
    }
    if (!scroller) return;
    const isUntouched = scroller.scrollLeft === reached.left && isAt(scroller, reached.top);
    // It has served the page before too, and is where that was left.
    const isReused = when === "at the commit" && findScrolled().includes(scroller);
    // As a virtual list is while it mounts.
    const isReset = when === "after effects" && !scroller.scrollLeft && !scroller.scrollTop;
    if (!isUntouched && !isReused && !isReset) return;
    const top = scrollTop + readShift(scroller);
    scroller.scrollTo({ left: scrollLeft, top, behavior: "instant" });
    reached = { left: scroller.scrollLeft, top: scroller.scrollTop };
  };
}

function keepTrying(attempts: Attempt[]): Restoration {
  const tryAll: Attempt = (when) => attempts.forEach((each) => each(when));
  tryAll("at the commit");
  return {
    afterEffects: () => tryAll("after effects"),
    stop: attempts.length ? whileLoading(() => tryAll("later")) : () => {},
  };
}

/** Puts back the scrollers inside a page. */
export const restoreScrollers = ({ scrollers }: Bookmark): Restoration =>
  keepTrying(scrollers.map(followScroller));

/** Puts a page back at its `saved` offsets through `restoreAround`, and then at the same content. */
export function restoreBookmark(
  scope: Scope,
  { scrollers, atTop }: Bookmark,
  saved: Offsets,
  restoreAround: (offsets: Offsets) => Restoration,
): Restoration {
  let around = restoreAround(saved);
  const depth = saved.map(([, top = 0]) => top > 0).lastIndexOf(true);
  const [left = 0, savedTop = 0] = saved[depth] ?? [];
  const readShift = followTopContent(atTop);
  let wanted = savedTop;

  function showSameContent(): void {
    const page = anchorOf(scope);
    const scroller = lineage(page).reverse()[depth];
    if (!scroller || !isAt(scroller, wanted)) return;
    const top = Math.max(0, savedTop + readShift(scroller));
    if (top === wanted) return;
    wanted = top;
    around.stop();
    around = restoreAround(readOffsets(page).map((own, at) => (at === depth ? [left, top] : own)));
  }

  // What is scrolled around a widget is not the widget's to move.
  const own = atTop && !scope.isWidget ? [showSameContent] : [];
  const inside = keepTrying([...own, ...scrollers.map(followScroller)]);
  return {
    afterEffects: () => [around, inside].forEach((each) => each.afterEffects()),
    stop: () => [around, inside].forEach((each) => each.stop()),
  };
}
