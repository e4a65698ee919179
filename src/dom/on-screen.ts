import type { Rect } from "../motion/rect.js";
import { childrenOf } from "./element.js";
import { MOST_DEPTH, MOST_ELEMENTS } from "./limits.js";
import { rectOf } from "./measure.js";
import { hasColumns } from "./screen.js";

/** An element, with its place among its siblings. */
export interface Child {
  element: Element;
  index: number;
}

/** A run of siblings up to this long is measured one by one; a longer one is halved. */
const SHORT_RUN = 128;

/** The edge of `area` that an element is beyond. None if it, or what it holds, may be on screen. */
function edgePassed(element: Element, area: Rect): "top" | "right" | "bottom" | "left" | undefined {
  const { left, top, right, width, height } = rectOf(element);
  if (!width || !height) return;
  if (top > area.bottom) return "bottom";
  const zoom = (element as Partial<Element>).currentCSSZoom ?? 1;
  // Content may overflow its element, as in a page of `height: 100%`.
  if (top + height < area.top && top + element.scrollHeight * zoom < area.top) return "top";
  if (left > area.right) return "right";
  if (right < area.left && left + element.scrollWidth * zoom < area.left) return "left";
}

/** If two siblings are beyond one edge, so is all between, unless columns restart from the top. */
function isRunOffScreen(parent: Element, first: Element, last: Element, area: Rect): boolean {
  const edge = edgePassed(first, area);
  if (!edge || edge !== edgePassed(last, area)) return false;
  return !hasColumns(parent) || rectOf(first).left === rectOf(last).left;
}

/** The children that are on screen, found without measuring all of a long list. */
export function childrenOnScreen(parent: Element, area: Rect): Child[] {
  const children = childrenOf(parent);
  const childAt = (index: number): Element => children[index]!;
  const found: Child[] = [];
  const search = (first: number, last: number): void => {
    if (last - first < SHORT_RUN) {
      for (let index = first; index <= last; index++) {
        const element = childAt(index);
        if (!edgePassed(element, area)) found.push({ element, index });
      }
      return;
    }
    // The ends of the list are always measured, because fixed and sticky children tend to be there.
    const isInner = first > 0 && last < children.length - 1;
    if (isInner && isRunOffScreen(parent, childAt(first), childAt(last), area)) return;
    const middle = Math.floor((first + last) / 2);
    search(first, middle);
    search(middle + 1, last);
  };
  search(0, children.length - 1);
  return found;
}

/**
 * Calls `visit` for some elements and for those inside them that are on screen, up to a limit. It
 * passes over those that are `apart`, with all that they hold.
 */
export function visitOnScreen(
  tops: Element[],
  area: Rect,
  visit: (element: Element, depth: number) => void,
  apart: Element[] = [],
): void {
  let visited = 0;
  const descend = (element: Element, depth: number): void => {
    if (visited++ > MOST_ELEMENTS || depth > MOST_DEPTH || apart.includes(element)) return;
    visit(element, depth);
    if (!element.firstElementChild || element instanceof SVGElement) return;
    for (const child of childrenOnScreen(element, area)) descend(child.element, depth + 1);
  };
  for (const top of tops) descend(top, 0);
}
