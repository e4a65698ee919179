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

/** An element outside the page that the search has yet to look at. */
interface Candidate {
  element: Element;
  /** The level at which the page paints, in the ancestor that the two share. */
  pageLevel: number;
  /** It is a sibling of the page or of one of its ancestors, and not something inside one. */
  isSibling: boolean;
}

/** Bars sit near the top of the tree, so the search goes breadth first and stops here. */
const MOST_SEARCHED = 1500;

/** The level of the flow, which paints below `z-index: 0`. */
const FLOW_LEVEL = -0.5;

/** Roughly where an element paints among its siblings. */
function levelOf(element: Element): number {
  const { position, zIndex } = styleOf(element);
  return Number(zIndex) || (position === "static" ? FLOW_LEVEL : 0);
}

/** The siblings of the page and of each of its ancestors, from the inside out. */
function findSiblings(ancestors: Element[], pages: Element[]): Candidate[] {
  const siblings: Candidate[] = [];
  let towardsPage = new Set(pages);
  let pageLevel = pages[0] ? levelOf(pages[0]) : FLOW_LEVEL;
  for (const ancestor of ancestors) {
    for (const element of boxesOf(ancestor.children)) {
      if (!towardsPage.has(element)) siblings.push({ element, pageLevel, isSibling: true });
    }
    towardsPage = new Set([ancestor]);
    pageLevel = Number(styleOf(ancestor).zIndex) || Math.max(pageLevel, levelOf(ancestor));
  }
  return siblings;
}

function isFloating({ element, isSibling }: Candidate): boolean {
  const { position } = styleOf(element);
  return /fixed|sticky/.test(position) || (isSibling && position === "absolute");
}

function paintsAbovePage({ element, pageLevel, isSibling }: Candidate, pages: Element[]): boolean {
  if (element.matches(":is(:modal,:popover-open)")) return true;
  const { parentElement } = element;
  let level = levelOf(element);
  if (!isSibling && parentElement) level = Math.max(level, levelOf(parentElement));
  // On one level, what comes later in the document paints on top.
  const follows = pages[0]?.compareDocumentPosition(element) === Node.DOCUMENT_POSITION_FOLLOWING;
  return follows ? level >= pageLevel : level > pageLevel;
}

export function findNeighbours(ancestors: Element[], pages: Element[], open: Rect): Neighbours {
  const found: Neighbours = { bars: [], flow: [], underlaid: false };
  const addFloating = (candidate: Candidate, box: Rect): void => {
    if (box.bottom < 0 || box.top > innerHeight) return;
    // One that is clear of the page, such as a header beside it, has nothing to be under.
    const isUnder =
      !paintsAbovePage(candidate, pages) && pages.some((page) => overlaps(rectOf(page), box));
    if (isUnder) found.underlaid = true;
    else found.bars.push(candidate.element);
  };

  const queue = findSiblings(ancestors, pages);
  for (const candidate of queue) {
    const { element, pageLevel, isSibling } = candidate;
    if (isFloating(candidate)) {
      const box = rectOf(element);
      // One with no area may still hold a bar, so only that kind is searched.
      if (hasArea(box)) {
        addFloating(candidate, box);
        continue;
      }
    } else if (isSibling) {
      const seen = intersect(rectOf(element), open);
      if (hasArea(seen)) found.flow.push({ element, seen });
    }
    if (queue.length < MOST_SEARCHED) {
      for (const child of boxesOf(element.children)) {
        queue.push({ element: child, pageLevel, isSibling: false });
      }
    }
  }
  return found;
}
