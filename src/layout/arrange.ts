import { contains } from "../dom/element.js";
import { snap } from "../dom/screen.js";
import {
  encloses,
  hasArea,
  intersect,
  NOWHERE,
  overlaps,
  rect,
  unite,
  type Rect,
} from "../motion/rect.js";
import { findChangedNeighbours, findChangedSurface } from "./changes.js";
import type { Neighbour } from "./neighbours.js";
import type { Snapshot } from "./snapshot.js";

/**
 * What moves, by subtraction: all that shows inside `box` goes with the pages, less the bars that
 * are known to stay. Outside it the screen is the same before the commit and after.
 */
export interface Arrangement {
  box: Rect;
  /** The neighbours that go with the pages. */
  moving: Set<Element>;
  /** Those that stay still, and live, above them. */
  still: Element[];
}

function canStay({ element, isOnTop, coveredBy }: Neighbour, moving: Set<Element>): boolean {
  if (!isOnTop || coveredBy.some((other) => moving.has(other))) return false;
  return ![...moving].some((other) => contains(other, element));
}

/** A footer that overlaps the moving area moves too, or it would be cut in two. So the box grows. */
function takeInNeighbours(start: Rect, neighbours: Neighbour[], moving: Set<Element>): Rect {
  /** A bar that is lifted out of one page alone would take its shadow along. */
  const reachOf = ({ element, seen, boxWithShadow }: Neighbour): Rect =>
    neighbours.some((other) => other.element === element && other.isOnTop) ? boxWithShadow : seen;
  const isNew = (neighbour: Neighbour, box: Rect): boolean =>
    !moving.has(neighbour.element) &&
    overlaps(reachOf(neighbour), box) &&
    !canStay(neighbour, moving);
  let box = start;
  for (;;) {
    const added = neighbours.find((neighbour) => isNew(neighbour, box));
    if (!added) return box;
    moving.add(added.element);
    for (const { element, seen, isUnderlay } of neighbours) {
      if (element === added.element && !isUnderlay) box = unite(box, seen);
    }
  }
}

/** Moves each side of a box out to that of `wanted`, or as far as the nearest obstacle. */
function reachOut(start: Rect, wanted: Rect, obstacles: Rect[]): Rect {
  let { left, top, right, bottom } = unite(start, wanted);
  for (const obstacle of obstacles) {
    if (!overlaps(obstacle, rect(left, top, right - left, bottom - top))) continue;
    if (obstacle.bottom <= start.top + 1) top = Math.min(start.top, obstacle.bottom);
    else if (obstacle.top >= start.bottom - 1) bottom = Math.max(start.bottom, obstacle.top);
    else if (obstacle.right <= start.left + 1) left = Math.min(start.left, obstacle.right);
    else if (obstacle.left >= start.right - 1) right = Math.max(start.right, obstacle.left);
  }
  return rect(left, top, right - left, bottom - top);
}

/** The room below a page, into which it may grow as its data arrives. */
function roomBelow({ clip, surfaces }: Snapshot, box: Rect): Rect {
  const floors = surfaces.map(({ seen, edge }) => seen.bottom - edge);
  const floor = Math.min(clip.open.bottom, ...floors);
  return rect(box.left, box.top, box.width, floor - box.top);
}

/** A layer that starts between two pixels would blur all that it holds. */
export function snapToPixels({ left, top, right, bottom }: Rect): Rect {
  return rect(snap(left), snap(top), snap(right) - snap(left), snap(bottom) - snap(top));
}

/** Arranges two snapshots of a scope, in a box that holds `least`. Nothing if neither shows anything. */
export function arrange(old: Snapshot, next: Snapshot, least = NOWHERE): Arrangement | undefined {
  const pages = unite(old.box, next.box);
  if (!hasArea(pages)) return;
  const neighbours = [...old.neighbours, ...next.neighbours];
  const changed = findChangedNeighbours(old, next);
  const moving = new Set(changed.map(({ element }) => element));
  const changes = [least, findChangedSurface(old, next), ...changed.map(({ seen }) => seen)];
  const solid = takeInNeighbours(changes.reduce(unite, pages), neighbours, moving);

  const shadowBoxes = neighbours
    .filter(({ element, isUnderlay }) => moving.has(element) && !isUnderlay)
    .map(({ boxWithShadow }) => boxWithShadow);
  const wanted = [next.boxWithShadow, roomBelow(next, solid), ...shadowBoxes].reduce(
    unite,
    old.boxWithShadow,
  );
  const others = neighbours.filter(({ element }) => !moving.has(element));
  const inTheWay = others.filter((each) => !canStay(each, moving));
  const obstacles = inTheWay.map(({ seen }) => seen);
  const isFramed = encloses(next.clip.open, solid);
  const box = reachOut(solid, isFramed ? intersect(wanted, next.clip.open) : wanted, obstacles);
  const still = others
    .map(({ element }) => element)
    .filter((element) => !inTheWay.some((each) => each.element === element));
  return { box: snapToPixels(box), moving, still: [...new Set(still)] };
}
