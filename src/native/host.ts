import { canvasPainter } from "../dom/background.js";
import { isCovered } from "../dom/covered.js";
import { contains, matches } from "../dom/element.js";
import { hasBorderOrShadow } from "../dom/extent.js";
import { isPainted, measuringUnit, radiiOf, rectOf, styleOf, TOP_LAYER } from "../dom/measure.js";
import { hasEffect } from "../dom/paint-order.js";
import { matrixOf, zoomOf } from "../dom/transform.js";
import { encloses, grow, hasArea, overlaps, type Rect } from "../motion/rect.js";
import type { Page, Stage } from "../play/engine.js";
import type { Neighbour } from "../play/neighbours.js";
import { isEntrance } from "../play/settle.js";
import type { View } from "../play/view.js";
import { findUnpicturedGlass, liftsGlassOffImage } from "./glass.js";

// The new page is captured through its host, which outlives a skeleton that is replaced in
// mid-flight, and laid on a copy of the backgrounds behind it. These tell where that is not enough.

/** A capture escapes what its ancestors do to it, and the pseudo-elements know of no zoom. */
function altersCapture(ancestor: Element): boolean {
  const style = styleOf(ancestor);
  const { a, b, c, d } = matrixOf(style);
  return hasEffect(style) || a !== 1 || b !== 0 || c !== 0 || d !== 1 || zoomOf(ancestor) !== 1;
}

const isDecorated = (ancestor: Element): boolean =>
  ["::before", "::after"].some(
    (pseudo) => styleOf(ancestor, pseudo).content !== "none" && isPainted(ancestor, pseudo),
  );

/** Whether a flat colour can stand in for the host outside the box, where its picture is cut off. */
function isPlain(host: Element): boolean {
  if (host === canvasPainter()) return !hasBorderOrShadow(styleOf(host));
  const style = styleOf(host);
  const { width, height } = rectOf(host);
  const hasScrollbar = width + height - host.clientWidth - host.clientHeight >= 2;
  const isTranslucent = isPainted(host) && /^rgba|\//.test(style.backgroundColor);
  return (
    !hasBorderOrShadow(style) &&
    !hasScrollbar &&
    !isTranslucent &&
    style.backgroundImage === "none" &&
    !radiiOf(host).some(Boolean)
  );
}

/** Whether the host's picture on its backing is all that shows inside a box. */
export function hostWillDo(view: View, box: Rect): boolean {
  const { host, ancestors, neighbours, surfaces } = view;
  const isInTheWay = ({ element, kind, seen, halo, isOnTop, isUnderlay }: Neighbour): boolean => {
    if (overlaps(seen, box)) return isUnderlay || matches(element, TOP_LAYER);
    // Its shadow lies under a part of the page.
    return kind !== "flow" && !isOnTop && overlaps(halo, box);
  };
  const showsAnEdge = surfaces.some(({ element, edge, hasImage }) => {
    if (element === canvasPainter() || !(edge || hasImage)) return false;
    return !encloses(grow(rectOf(element), -element.clientTop), box);
  });
  // Its own fixed bar takes a page's box beyond a clip that holds for the rest, but not in a capture.
  const escapesClip = !encloses(grow(view.clip.open, 1), view.box);
  return (
    isPlain(host) &&
    !liftsGlassOffImage(view) &&
    !showsAnEdge &&
    !escapesClip &&
    !neighbours.some(isInTheWay) &&
    !ancestors.some((ancestor) => altersCapture(ancestor) || isDecorated(ancestor))
  );
}

/**
 * Firefox cuts a capture to what the element paints, not counting the fixed elements inside it. An
 * outline that lies off screen makes room for them.
 */
export function makeRoomForFixed({ host, fixed }: View, stage: Stage): void {
  const box = grow(rectOf(host), 1);
  if (fixed.some((element) => contains(host, element) && !encloses(box, rectOf(element)))) {
    stage.hold(host, { outline: "1px solid transparent", outlineOffset: "100vmax" });
  }
}

/** A page's own entrance holds its fixed bars. The host's picture does not follow them as that ends. */
export const carriesFixedBars = ({ pages, fixed }: View): boolean =>
  pages.some(
    (page) => fixed.some((bar) => contains(page, bar)) && page.getAnimations().some(isEntrance),
  );

/** The browser draws nothing of an element with no area, nor the backdrop of a captured dialog. */
const cannotBeLifted = ({ element, kind, box }: Neighbour): boolean =>
  kind !== "flow" && (!hasArea(box) || matches(element, TOP_LAYER));

export const canLift = ({ neighbours }: View): boolean => !neighbours.some(cannotBeLifted);

/** Pictures of the host and of a neighbour could only lie one wholly above the other. */
export const interleaves = ({ neighbours, box, host }: View, moving: Set<Element>): boolean =>
  neighbours.some(
    ({ element, halo, isOnTop }) =>
      moving.has(element) && !isOnTop && !contains(host, element) && overlaps(halo, box),
  );

/** A flyer is lifted out of its page before it has a partner. With none, it would stay over its badge. */
const hasCoveredFlyer = ({ view, flyers }: Page): boolean =>
  flyers.some(({ element, seen }) => isCovered(element, seen, view.pages));

/** Whether the native engine is right for a page, as far as can be told before the commit. */
export function suitsPage(page: Page): boolean {
  const { view } = page;
  if (findUnpicturedGlass(view).length) return false;
  return (
    measuringUnit() === 1 && canLift(view) && hostWillDo(view, view.box) && !hasCoveredFlyer(page)
  );
}
