import { grow, overlaps, rect, type Point, type Rect } from "../../motion/rect.js";
import type { Drift } from "./glide.js";

/** One child's way, as offsets from its new place. */
export interface Move extends Drift {
  goal: Point;
}

/** Places are whole px, so a change of up to this may be a rounding. */
export const ROUNDING = 1;

export const moveBy = ({ left, top, width, height }: Rect, x: number, y: number): Rect =>
  rect(left + x, top + y, width, height);

export const hasMoved = (from: Rect, to: Rect): boolean =>
  Math.max(Math.abs(from.left - to.left), Math.abs(from.top - to.top)) > ROUNDING;

/** A row from far away would cross the screen within a frame, so its way is cut short out of sight. */
function bringNear(box: Rect, sight: Rect): Point {
  const near = grow(sight, Math.max(sight.height, box.height));
  return {
    x: Math.min(near.right, Math.max(near.left - box.width, box.left)),
    y: Math.min(near.bottom, Math.max(near.top - box.height, box.top)),
  };
}

/** The way from an old place, with a drift, to a new one. Nothing if neither end is in sight. */
export function planMove(old: Rect, drift: Drift, place: Rect, sight: Rect): Move | undefined {
  const seen = moveBy(old, drift.offset.x, drift.offset.y);
  if (!overlaps(seen, sight) && !overlaps(place, sight)) return;
  const [from, to] = [bringNear(seen, sight), bringNear(place, sight)];
  return {
    offset: { x: from.x - place.left, y: from.y - place.top },
    goal: { x: to.x - place.left, y: to.y - place.top },
    velocity: drift.velocity,
  };
}
