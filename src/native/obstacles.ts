import { canvasPainter, isOpaque } from "../dom/background.js";
import { contains, matches } from "../dom/element.js";
import { decorationsOf, hasBorderOrShadow, isCovered } from "../dom/extent.js";
import { measuringUnit, rectOf, styleOf } from "../dom/measure.js";
import { hasEffect, isStackedAbove, stackOf, type Stacked } from "../dom/paint-order.js";
import { isPainted, TOP_LAYER, viewport } from "../dom/screen.js";
import { matrixOf, zoomOf } from "../dom/transform.js";
import type { Tag } from "../effects/effect.js";
import type { Arrangement } from "../layout/arrange.js";
import type { Neighbour } from "../layout/neighbours.js";
import { isEntrance } from "../layout/settle.js";
import type { Snapshot } from "../layout/snapshot.js";
import { encloses, grow, hasArea, intersect, overlaps, type Rect } from "../motion/rect.js";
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

/** The innermost ancestor that hides all that is behind it, all over a box. */
const findOpaque = ({ ancestors }: Snapshot, box: Rect): Element | undefined =>
  ancestors.find(
    (each) => each !== canvasPainter() && isOpaque(each) && encloses(rectOf(each), box),
  );

/** The stack of an ancestor's `::before` or `::after`, given that of an element inside the ancestor. */
function stackOfPseudo(element: Element, pseudo: string, inner: Stacked[]): Stacked[] {
  const level =
    (parseFloat(styleOf(element, pseudo).zIndex) || 0) + (pseudo === "::after" ? 0.1 : 0);
  return [...inner.filter((each) => contains(each.element, element)), { element, level }];
}

/** Whether `standInForHost` can draw what shows of the host outside the box. */
function isPlain(host: Element): boolean {
  const style = styleOf(host);
  if (host === canvasPainter()) return !hasBorderOrShadow(style);
  const { width, height } = rectOf(host);
  const borders = 2 * (host.clientLeft + host.clientTop);
  const hasScrollbar = width + height - host.clientWidth - host.clientHeight - borders >= 2;
  const isSeenThrough = isPainted(host) && !isOpaque(host);
  return !hasScrollbar && !isSeenThrough && style.backgroundImage === "none";
}

/** What the browser would draw wrongly. `src/dev/explain.ts` puts each into words. */
export type Obstacle =
  "ancestor effect" | "decorated" | "backdrop filter" | "popup" | "overlap" | "covered flyer";

/** What shows inside a box, beside the host's picture on its backing. */
function findObstacleIn(
  snapshot: Snapshot,
  box: Rect,
  moving?: Set<Element>,
): Obstacle | undefined {
  const { host, ancestors, neighbours, surfaces } = snapshot;
  const opaque = findOpaque(snapshot, box);
  const cover = opaque ? stackOf(opaque) : [];
  const isDecorated = (ancestor: Element): boolean =>
    decorationsOf(ancestor).some(
      (pseudo) => !isStackedAbove(cover, stackOfPseudo(ancestor, pseudo, cover)),
    );
  const isInTheWay = (neighbour: Neighbour): boolean => {
    const { element, kind, seen, boxWithShadow, isOnTop, isUnderlay } = neighbour;
    if (isUnderlay) return overlaps(seen, box) && !isStackedAbove(cover, stackOf(element));
    if (overlaps(seen, box)) return kind === "flow" && !moving?.has(element);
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

/** The browser draws nothing of an element with no area, nor a dialog's backdrop or a closed drawer's shadow. */
const cannotBeLifted = ({ element, kind, box }: Neighbour): boolean =>
  kind !== "flow" &&
  (!hasArea(kind === "fixed" ? intersect(box, viewport()) : box) || matches(element, TOP_LAYER));

/** Pictures of the host and of a neighbour could only lie one wholly above the other. */
function interleaves({ neighbours, box, host }: Snapshot, moving: Set<Element>): boolean {
  const moved = neighbours.filter(({ element, isUnderlay }) => moving.has(element) && !isUnderlay);
  const own = moved.filter(({ element }) => contains(host, element)).map(({ seen }) => seen);
  return moved.some(
    ({ element, boxWithShadow, isOnTop }) =>
      !contains(host, element) &&
      [...own, ...(isOnTop ? [] : [box])].some((each) => overlaps(boxWithShadow, each)),
  );
}

/** What keeps a page from the native engine, as far as can be told before the commit. */
export function findObstacle(snapshot: Snapshot): Obstacle | undefined {
  if (findUnpicturedGlass(snapshot).length) return "backdrop filter";
  // A flyer is lifted out of its page before it has a partner. With none, it would stay over its badge.
  const isCoveredFlyer = ({ element, seen }: Tag): boolean =>
    isCovered(element, seen, snapshot.pages);
  const obstacle = findObstacleIn(snapshot, snapshot.box);
  return obstacle ?? (snapshot.tags?.flyers.some(isCoveredFlyer) ? "covered flyer" : undefined);
}

const isHostEnough = (next: Snapshot, { box, moving }: Arrangement): boolean =>
  // Firefox leaves out an element that is wholly off screen.
  overlaps(rectOf(next.host), next.screen) &&
  !findGlassBars(next).length &&
  !carriesFixedBars(next) &&
  !interleaves(next, moving) &&
  !findObstacleIn(next, box, moving);

/** What the new page's picture is of. */
export type Source = "host" | "root" | "clones";

/**
 * After the commit it is too late for the other engine. The root's picture is always right, but all
 * of the screen has to move with it. Where that would take a side bar or a frame along, clones do.
 */
export function chooseSource(next: Snapshot, snug: Arrangement, canClone?: boolean): Source {
  if (isHostEnough(next, snug)) return "host";
  const lifted = [...snug.moving, ...snug.still];
  const staysOutside =
    next.neighbours.some(({ element }) => !lifted.includes(element)) ||
    next.surfaces.some(
      ({ element, seen }) => element !== canvasPainter() && !encloses(snug.box, seen),
    );
  return canClone && staysOutside ? "clones" : "root";
}
