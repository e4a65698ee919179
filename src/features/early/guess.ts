// What the screen is likely to be once the page has come, from what it is now.
import { contains } from "../../dom/element.js";
import { innerBoxOf } from "../../dom/clip.js";
import { rectOf, styleOf } from "../../dom/measure.js";
import type { Neighbour } from "../../layout/neighbours.js";
import type { Snapshot } from "../../layout/snapshot.js";
import { intersect, rect, type Rect } from "../../motion/rect.js";

/** Where a page is going to lie that opens at its top, and is as long as the screen. */
export function guessPlace({ host, pages, ancestors, clip }: Snapshot): Rect {
  const inner = innerBoxOf(host);
  const { paddingLeft, paddingRight } = styleOf(host);
  const left = inner.left + parseFloat(paddingLeft);
  const right = inner.right - parseFloat(paddingRight);
  const scrolled = ancestors.reduce((sum, { scrollTop }) => sum + scrollTop, 0);
  const [page = host] = pages;
  const top = rectOf(page).top - parseFloat(styleOf(page).marginTop) + scrolled;
  return rect(left, top, right - left, clip.open.bottom - top);
}

/** The old snapshot, less what is going to go or move, with a page that fills the room below it. */
export function guessSnapshot(old: Snapshot): Snapshot {
  const { ancestors, pages, clip } = old;
  const isScrolled = (element: Element): boolean =>
    ancestors.some((each) => each.scrollTop > 0 && contains(each, element));

  function stays({ element, kind, seen, isBlank }: Neighbour): boolean {
    if (pages.some((page) => contains(page, element))) return false;
    if (kind === "fixed" || styleOf(element).position === "sticky") return true;
    const isBelow = seen.top >= old.box.bottom - 1 && contains(clip.owner ?? document, element);
    return !isBelow && (isBlank || !isScrolled(element));
  }

  const neighbours = old.neighbours.filter(stays);
  const { left, top, width } = old.box;
  const box = intersect(rect(left, top, width, clip.open.bottom - top), clip.open);
  const bars = old.bars.filter((bar) => neighbours.some(({ element }) => element === bar));
  return { ...old, box, boxWithShadow: box, neighbours, bars, tags: undefined };
}
