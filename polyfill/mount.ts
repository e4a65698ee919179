import { innerBoxOf } from "../src/dom/clip.js";
import { contains, matches } from "../src/dom/element.js";
import { isViewport, styleOf } from "../src/dom/measure.js";
import {
  hasEffect,
  hasTransform,
  isStackedAbove,
  isStackingContext,
  stackOf,
} from "../src/dom/paint-order.js";
import { TOP_LAYER } from "../src/dom/screen.js";
import { matrixOf } from "../src/dom/transform.js";
import { hideLive } from "../src/layout/late-page.js";
import type { Snapshot } from "../src/layout/snapshot.js";
import type { SetStyle } from "../src/motion/keyframes.js";
import { encloses, grow, type Rect } from "../src/motion/rect.js";

// The overlay comes last in one of the page's stacking contexts, at level 0. What it pictures is
// put below that level, and what stays live is put above.

/** Whether an ancestor would draw an overlay at `box` as it is. */
function leavesAlone(ancestor: Element, box: Rect): boolean {
  const style = styleOf(ancestor);
  const { a, b, c, d } = matrixOf(style);
  const warps = a !== 1 || b !== 0 || c !== 0 || d !== 1;
  const isOnTheMove = hasTransform(style) && ancestor.getAnimations().length > 0;
  const clips = style.overflow !== "visible" && !isViewport(ancestor);
  const cutsBox = clips && !encloses(grow(innerBoxOf(ancestor), 1), box);
  return !(hasEffect(style) || warps || isOnTheMove || cutsBox);
}

/** The element that the overlay goes into: the innermost stacking context that leaves it alone. */
export function findMount({ ancestors }: Snapshot, box: Rect): Element {
  const outermost = ancestors.find((each) => matches(each, TOP_LAYER)) ?? document.documentElement;
  let mount = outermost;
  for (const ancestor of ancestors.slice(0, ancestors.indexOf(outermost)).reverse()) {
    if (!leavesAlone(ancestor, box)) break;
    if (isStackingContext(ancestor)) mount = ancestor;
  }
  return mount;
}

/** What an element is painted as a part of, among the overlay's siblings in the stack. */
function peerOf(element: Element, mount: Element) {
  const stack = stackOf(element);
  const depth = stack.findIndex((each) => each.element === mount);
  if (depth >= 0 || !mount.parentElement) return stack[depth + 1];
}

/** Whether a bar is painted as a part of the page. */
const isOwnBar = (bar: Element, { pages }: Snapshot): boolean =>
  pages.some((page) => contains(page, bar)) && !matches(bar, TOP_LAYER);

/** Keeps a bar above the overlay. False if it is bound up with the page, and has to be pictured. */
export function keepAbove(
  bar: Element,
  mount: Element,
  snapshot: Snapshot,
  setStyle: SetStyle,
): boolean {
  const peer = peerOf(bar, mount);
  if (isOwnBar(bar, snapshot) || (peer && contains(peer.element, snapshot.host))) return false;
  if (peer && peer.level < 1) setStyle(peer.element, { zIndex: 1 });
  return true;
}

/**
 * Keeps something that is pictured from showing through the overlay. Where it can, it stays drawn,
 * so that what it paints outside the overlay is there all along.
 */
export function keepBelow(element: Element, mount: Element, setStyle: SetStyle): void {
  const peer = peerOf(element, mount);
  if (!peer && isStackedAbove(stackOf(mount), stackOf(element))) return;
  if (!peer || peer.level === Infinity) return hideLive(element, setStyle);
  setStyle(element, { isolation: "isolate" });
  if (peer.level > 0) setStyle(peer.element, { zIndex: 0 });
}
