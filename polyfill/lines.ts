// Running text cannot be pinned, as boxes can. Of a long stretch of it, such as highlighted code, the
// part on screen is copied between two spacers, which take the room of the rest.
import { childrenOf } from "../src/dom/element.js";
import { rectOf, styleOf } from "../src/dom/measure.js";
import { scaleOf } from "../src/dom/scale.js";
import { hasColumns } from "../src/dom/screen.js";
import { zoomOf } from "../src/dom/transform.js";
import type { Rect } from "../src/motion/rect.js";
import { forceStyle } from "./force-style.js";

/** With fewer children than this off screen, it is no loss to copy them all. */
export const LEAST_LEFT_OUT = 100;

/** The nodes to copy, and what stands for those before and after them. */
export interface Excerpt {
  nodes: Node[];
  /** How many child elements come before them. */
  index: number;
  before: Element[];
  after: Element[];
}

function createSpacer(display: string, width: number, height: number): Element {
  const spacer = document.createElement("ssgoi-spacer");
  forceStyle(spacer, `all:unset;display:${display};width:${width}px;height:${height}px`);
  return spacer;
}

/** Where a node begins, or with `atEnd` where it ends. */
function edgeOf(parent: Element, child?: Element, atEnd = false): DOMRect | undefined {
  const range = new Range();
  range.selectNodeContents(parent);
  // To measure all of it would take a rectangle for each piece.
  if (!child && atEnd) range.setStartBefore(parent.lastElementChild!);
  else if (!child) range.setEndAfter(parent.firstElementChild!);
  return [...(child ?? range).getClientRects()].at(atEnd ? -1 : 0);
}

/** How many of the children pass a test that holds for all up to some place. */
function countWhile(children: HTMLCollection, test: (child: Element) => boolean): number {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(children[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Nothing if there is too little to leave out, or if its lines cannot be told. */
export function findExcerpt(live: Element, area: Rect): Excerpt | undefined {
  const all = childrenOf(live);
  const style = styleOf(live);
  if (all.length < LEAST_LEFT_OUT || hasColumns(live) || /flex|grid|table/.test(style.display))
    return;
  // It begins with the last child above the area, and ends with the first below, or with the ends.
  const index = countWhile(all, (child) => rectOf(child).bottom < area.top) - 1;
  const endIndex = countWhile(all, (child) => rectOf(child).top <= area.bottom);
  if (all.length - (endIndex - index) < LEAST_LEFT_OUT) return;
  const [first, last] = [all[index], all[endIndex]];
  const [start, end] = [edgeOf(live), edgeOf(live, undefined, true)];
  const [from, to] = [first ? edgeOf(live, first) : start, last ? edgeOf(live, last, true) : end];
  if (!start || !end || !from || !to) return;

  const nodes: Node[] = [];
  for (
    let node: ChildNode | null = first ?? live.firstChild;
    node && nodes.at(-1) !== (last ?? null);
    node = node.nextSibling
  ) {
    nodes.push(node);
  }
  const unit = scaleOf(live).y * zoomOf(live);
  const indent =
    (style.direction === "rtl" ? start.right - from.right : from.left - start.left) / unit;
  // The longest line says how far it scrolls sideways.
  const overflow = live.scrollWidth > live.clientWidth ? live.scrollWidth : 0;
  const width = style.display === "inline" ? rectOf(live).width / unit : overflow;
  const above = createSpacer("block", width, (from.top - start.top) / unit);
  const beside = indent > 0 ? [createSpacer("inline-block", indent, 0)] : [];
  return {
    nodes,
    index: Math.max(index, 0),
    before: first ? [above, ...beside] : [],
    after: last ? [createSpacer("block", width, (end.bottom - to.bottom) / unit)] : [],
  };
}
