import { boxesOf, rectOf, styleOf } from "../dom/measure.js";
import { hasArea, intersect, overlaps, type Rect } from "../motion/rect.js";

/** What is on screen around a page, outside its scope. */
export interface Neighbours {
  /** Fixed, sticky and floating elements above the page. They stay still and on top. */
  bars: Element[];
  /** Siblings of the page, and of its ancestors, that scroll with it. */
  flow: { element: Element; seen: Rect }[];
  /** Whether something positioned lies behind the page, such as a fixed backdrop. */
  underlaid: boolean;
}

/** Bars sit near the top of the tree, so the search goes breadth first and stops here. */
const MOST_SEARCHED = 1500;

/** Roughly where an element paints among its siblings: the flow is below `z-index: 0`. */
function level(element: Element): number {
  const { position, zIndex } = styleOf(element);
  return +zIndex || (position === "static" ? -0.5 : 0);
}

export function findNeighbours(ancestors: Element[], pages: Element[], open: Rect): Neighbours {
  const found: Neighbours = { bars: [], flow: [], underlaid: false };
  const queue: [element: Element, pageLevel: number, direct?: true][] = [];
  let inner = pages;
  let pageLevel = pages[0] ? level(pages[0]) : -0.5;
  for (const ancestor of ancestors) {
    const skipped = new Set(inner);
    for (const sibling of boxesOf(ancestor.children)) {
      if (!skipped.has(sibling)) queue.push([sibling, pageLevel, true]);
    }
    inner = [ancestor];
    pageLevel = +styleOf(ancestor).zIndex || Math.max(pageLevel, level(ancestor));
  }

  for (const [element, pageLevel, direct] of queue) {
    const { position } = styleOf(element);
    if (/fixed|sticky/.test(position) || (direct && position === "absolute")) {
      const box = rectOf(element);
      if (hasArea(box)) {
        if (box.bottom < 0 || box.top > innerHeight) continue;
        const follows =
          pages[0]?.compareDocumentPosition(element) === Node.DOCUMENT_POSITION_FOLLOWING;
        const above =
          element.matches(":is(:modal,:popover-open)") ||
          Math.max(level(element), direct ? -Infinity : level(element.parentElement!)) +
            (follows ? 0.1 : 0) >
            pageLevel;
        // One that is clear of the page, such as a header beside it, has nothing to be under.
        if (above || !pages.some((page) => overlaps(rectOf(page), box))) found.bars.push(element);
        else found.underlaid = true;
        continue;
      }
    } else if (direct) {
      const seen = intersect(rectOf(element), open);
      if (hasArea(seen)) found.flow.push({ element, seen });
    }
    if (queue.length < MOST_SEARCHED) {
      for (const child of boxesOf(element.children)) queue.push([child, pageLevel]);
    }
  }
  return found;
}
