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
import { findDraggedBy } from "./floats.js";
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
  /** Those that fade in or out where they stand, above those. */
  fading: Element[];
}

function canStay({ element, isOnTop, coveredBy }: Neighbour, moving: Set<Element>): boolean {
  if (!isOnTop || coveredBy.some((other) => moving.has(other))) return false;
  return ![...moving].some((other) => contains(other, element));
}

const areaOf = ({ width, height }: Rect): number => width * height;

/** A page reaches a little over it, as over a map above. Only the strip under the page moves. */
const isGrazed = ({ kind, seen }: Neighbour, box: Rect): boolean =>
  kind === "flow" && overlaps(seen, box) && 2 * areaOf(intersect(seen, box)) < areaOf(seen);

/** A footer that overlaps the moving area moves too, or it would be cut in two. So the box grows. */
function takeInNeighbours(start: Rect, neighbours: Neighbour[], moving: Set<Element>): Rect {
  const isNew = (neighbour: Neighbour, box: Rect): boolean =>
    !moving.has(neighbour.element) &&
    overlaps(neighbour.seen, box) &&
    !canStay(neighbour, moving) &&
    !isGrazed(neighbour, box);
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

/** All around a page that it may move over, and below it, what it may grow into as its data arrives. */
function roomAround({ room, surfaces }: Snapshot): Rect {
  const { left, top, width, bottom } = room.open;
  const floors = surfaces.map(({ seen, edge }) => seen.bottom - edge);
  return rect(left, top, width, Math.min(bottom, ...floors) - top);
}

/** Whether something runs along the top or a side of a box, as a button in its margin does not. */
const flanks = (bar: Rect, box: Rect): boolean =>
  bar.top < box.bottom - 1 && (bar.width > box.width / 2 || bar.height > bar.width);

/** A layer that starts between two pixels would blur all that it holds. */
export function snapToPixels({ left, top, right, bottom }: Rect): Rect {
  return rect(snap(left), snap(top), snap(right) - snap(left), snap(bottom) - snap(top));
}

function arrangeWithout(
  fading: Element[],
  old: Snapshot,
  next: Snapshot,
  least: Rect,
): Arrangement {
  const counts = ({ element }: Neighbour): boolean => !fading.includes(element);
  const neighbours = [...old.neighbours, ...next.neighbours].filter(counts);
  const changed = findChangedNeighbours(old, next).filter(counts);
  const moving = new Set(changed.map(({ element }) => element));
  const changes = [least, findChangedSurface(old, next), ...changed.map(({ seen }) => seen)];
  const solid = takeInNeighbours([old.box, next.box, ...changes].reduce(unite), neighbours, moving);

  const others = neighbours.filter(({ element }) => !moving.has(element));
  const inTheWay = others.filter((each) => !canStay(each, moving));
  const obstacles = inTheWay.map(({ seen }) => seen);
  const shadowBoxes = neighbours
    .filter(({ element, isUnderlay }) => moving.has(element) && !isUnderlay)
    .map(({ boxWithShadow }) => boxWithShadow);
  // A header or a side bar may be clear, and a page must not be seen to pass under it for no need.
  const bars = others.map(({ seen }) => seen).filter((seen) => flanks(seen, solid));
  const isGrazing = inTheWay.some((each) => isGrazed(each, solid));
  const room = isGrazing ? NOWHERE : reachOut(solid, roomAround(next), bars);
  const wanted = [old.boxWithShadow, next.boxWithShadow, room, ...shadowBoxes].reduce(unite);
  // The corners of a panel must not move for the sake of a shadow that falls over its edge.
  const frames = [...(next.room.owner ? [next.room] : []), next.clip];
  const frame = frames.find(({ open }) => encloses(open, solid));
  const box = reachOut(solid, frame ? intersect(wanted, frame.open) : wanted, obstacles);
  const still = others
    .map(({ element }) => element)
    .filter((element) => !inTheWay.some((each) => each.element === element));
  return { box: snapToPixels(box), moving, still: [...new Set(still)], fading };
}

interface ArrangeOptions {
  /** What the box has to hold in any case. */
  least?: Rect;
  /** False where no progress is played, as under a cover or between swiped tabs. */
  canFade?: boolean;
}

/** Arranges two snapshots of a scope. Nothing if neither shows anything. */
export function arrange(
  old: Snapshot,
  next: Snapshot,
  { least = NOWHERE, canFade }: ArrangeOptions = {},
): Arrangement | undefined {
  if (!hasArea(unite(old.box, next.box))) return;
  const changed = new Set(findChangedNeighbours(old, next).map(({ element }) => element));
  const dragsAny = (element: Element, moving?: Set<Element>): boolean =>
    findDraggedBy(element, [old, next]).every((bars) => bars.some((bar) => !moving?.has(bar)));
  const floats = canFade ? [...changed].filter((element) => dragsAny(element)) : [];
  const arrangement = arrangeWithout(floats, old, next, least);
  // Over what moves anyway, or under it, they move too.
  const { moving } = arrangement;
  const isUnderMoving = (float: Element): boolean =>
    [...old.neighbours, ...next.neighbours].some(
      ({ element, coveredBy }) => element === float && coveredBy.some((other) => moving.has(other)),
    );
  const fading = floats.filter((element) => dragsAny(element, moving) && !isUnderMoving(element));
  return fading.length < floats.length ? arrangeWithout(fading, old, next, least) : arrangement;
}
