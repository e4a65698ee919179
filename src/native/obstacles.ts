import { canvasPainter } from "../dom/background.js";
import { contains, matches } from "../dom/element.js";
import { hasBorderOrShadow, isCovered } from "../dom/extent.js";
import { measuringUnit, rectOf, styleOf } from "../dom/measure.js";
import { hasEffect } from "../dom/paint-order.js";
import { isPainted, radiiOf, TOP_LAYER } from "../dom/screen.js";
import { matrixOf, zoomOf } from "../dom/transform.js";
import type { Tag } from "../effects/effect.js";
import type { Neighbour } from "../layout/neighbours.js";
import { isEntrance } from "../layout/settle.js";
import type { Snapshot } from "../layout/snapshot.js";
import type { WholeScreenTest } from "../layout/storyboard.js";
import { encloses, grow, hasArea, overlaps, type Rect } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";
import { findGlassBars, findUnpicturedGlass, liftsGlassOffImage } from "./glass.js";

// What a capture by the browser would get wrong.
//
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

/** What the browser would draw wrongly. `src/dev/explain.ts` puts each into words. */
export type Obstacle =
  "ancestor effect" | "decorated" | "backdrop filter" | "popup" | "overlap" | "covered flyer";

/** What shows inside a box, beside the host's picture on its backing. */
function findObstacleIn(snapshot: Snapshot, box: Rect): Obstacle | undefined {
  const { host, ancestors, neighbours, surfaces } = snapshot;
  const isInTheWay = ({
    element,
    kind,
    seen,
    boxWithShadow,
    isOnTop,
    isUnderlay,
  }: Neighbour): boolean => {
    if (overlaps(seen, box)) return isUnderlay || matches(element, TOP_LAYER);
    // Its shadow lies under a part of the page.
    return kind !== "flow" && !isOnTop && overlaps(boxWithShadow, box);
  };
  const showsAnEdge = surfaces.some(({ element, edge, hasImage }) => {
    if (element === canvasPainter() || !(edge || hasImage)) return false;
    return !encloses(grow(rectOf(element), -element.clientTop), box);
  });
  // Its own fixed bar takes a page's box beyond a clip that holds for the rest, but not in a capture.
  const escapesClip = !encloses(grow(snapshot.clip.open, 1), snapshot.box);
  if (measuringUnit() !== 1 || ancestors.some(altersCapture)) return "ancestor effect";
  if (neighbours.some(cannotBeLifted)) return "popup";
  if (!isPlain(host) || showsAnEdge || escapesClip || ancestors.some(isDecorated))
    return "decorated";
  if (liftsGlassOffImage(snapshot)) return "backdrop filter";
  if (neighbours.some(isInTheWay)) return "overlap";
}

/**
 * Firefox cuts a capture to what the element paints, not counting the fixed elements inside it. An
 * outline that lies off screen makes room for them.
 */
export function makeRoomForFixed({ host, fixed }: Snapshot, timeline: Timeline): void {
  const box = grow(rectOf(host), 1);
  if (fixed.some((element) => contains(host, element) && !encloses(box, rectOf(element)))) {
    timeline.setStyle(host, { outline: "1px solid transparent", outlineOffset: "100vmax" });
  }
}

/** A page's own entrance holds its fixed bars. The host's picture does not follow them as that ends. */
const carriesFixedBars = ({ pages, fixed }: Snapshot): boolean =>
  pages.some(
    (page) => fixed.some((bar) => contains(page, bar)) && page.getAnimations().some(isEntrance),
  );

/** The browser draws nothing of an element with no area, nor the backdrop of a captured dialog. */
const cannotBeLifted = ({ element, kind, box }: Neighbour): boolean =>
  kind !== "flow" && (!hasArea(box) || matches(element, TOP_LAYER));

/** Pictures of the host and of a neighbour could only lie one wholly above the other. */
const interleaves = ({ neighbours, box, host }: Snapshot, moving: Set<Element>): boolean =>
  neighbours.some(
    ({ element, boxWithShadow, isOnTop }) =>
      moving.has(element) && !isOnTop && !contains(host, element) && overlaps(boxWithShadow, box),
  );

/** What keeps a page from the native engine, as far as can be told before the commit. */
export function findObstacle(snapshot: Snapshot): Obstacle | undefined {
  if (findUnpicturedGlass(snapshot).length) return "backdrop filter";
  // A flyer is lifted out of its page before it has a partner. With none, it would stay over its badge.
  const isCoveredFlyer = ({ element, seen }: Tag): boolean =>
    isCovered(element, seen, snapshot.pages);
  const obstacle = findObstacleIn(snapshot, snapshot.box);
  return obstacle ?? (snapshot.tags?.flyers.some(isCoveredFlyer) ? "covered flyer" : undefined);
}

/** After the commit it is too late for the other engine. So the root is captured in the host's place. */
export const needsRoot: WholeScreenTest = (next, { box, moving }) =>
  // Firefox leaves out an element that is wholly off screen.
  !overlaps(rectOf(next.host), next.screen) ||
  findGlassBars(next).length > 0 ||
  carriesFixedBars(next) ||
  interleaves(next, moving) ||
  !!findObstacleIn(next, box);
