import { rectOf, styleOf } from "./measure.js";
import type { Rect } from "../motion/rect.js";

/** A run of siblings up to this long is measured one by one; a longer one is halved. */
const SHORT_RUN = 128;

/** Which side of `area` an element is on: 0 if it, or what it holds, may be on screen. */
function sideOf(element: Element, area: Rect): number {
  const { left, top, right, width, height } = rectOf(element);
  if (!width || !height) return 0;
  if (top > area.bottom) return 1;
  // Content may overflow its element, as in a page of `height: 100%`.
  if (top + height < area.top && top + element.scrollHeight < area.top) return 2;
  return left > area.right
    ? 3
    : right < area.left && left + element.scrollWidth < area.left
      ? 4
      : 0;
}

function inOneColumn(first: Element, last: Element): boolean {
  const { columnCount, columnWidth } = styleOf(first.parentElement!);
  return columnCount + columnWidth === "autoauto" || rectOf(first).left === rectOf(last).left;
}

/** The indexes of the children that are on screen, found without measuring all of a long list. */
export function onScreen(parent: Element, area: Rect): number[] {
  const all = parent.children;
  const found: number[] = [];
  const search = (first: number, last: number): void => {
    if (last - first < SHORT_RUN) {
      for (let index = first; index <= last; index++) {
        if (!sideOf(all[index]!, area)) found.push(index);
      }
      return;
    }
    // Both ends on one side: so is all between, unless columns start again from the top. The ends
    // of the list are always measured, because fixed and sticky children tend to stand there.
    const side = first && last < all.length - 1 && sideOf(all[first]!, area);
    if (side && side === sideOf(all[last]!, area) && inOneColumn(all[first]!, all[last]!)) return;
    const middle = (first + last) >> 1;
    search(first, middle);
    search(middle + 1, last);
  };
  search(0, all.length - 1);
  return found;
}
