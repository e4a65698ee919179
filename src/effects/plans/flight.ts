import type { Pose } from "../../motion/keyframes.js";
import { mix } from "../../motion/mix.js";
import { blend, inset, LEAST_RADIUS, rect, relativeTo, type Rect } from "../../motion/rect.js";
import type { Tag } from "../effect.js";

/** One pair's poses: a window the size of the scope's box, and the two elements inside it. */
export interface FlightPlan {
  window: Pose;
  sides: [old: Pose, next: Pose];
}

/** The cropped one of two images hands over to the fuller one within this share of the way. */
const HAND_OVER = 0.15;

const corners = ([a = 0, b = a, c = a, d = b]: number[]): number[] => [a, b, c, d];

const shareShown = ({ box, picture }: Tag): number =>
  (box.width * box.height) / (picture.width * picture.height);

/**
 * Flies one element to another. Neither is ever stretched. `solid` ones, such as images and cards,
 * cover a window whose shape and corners blend. Others, such as text, follow its width, uncut.
 */
export function planFlight(box: Rect, from: Tag, to: Tag, solid: boolean): FlightPlan {
  // Two crops of one image line up only where the smaller crop is at rest.
  const fuller = from.source && to.source ? shareShown(to) - shareShown(from) : 0;
  const newShare = (progress: number): number => {
    const early =
      Math.abs(fuller) < 0.01
        ? progress
        : fuller > 0
          ? progress / HAND_OVER
          : 1 - (1 - progress) / HAND_OVER;
    return Math.min(1, Math.max(0, early));
  };
  const isCut = [from, to].some(
    ({ seen, box }) => seen.width + seen.height < box.width + box.height - 1,
  );
  /**
   * The window carries both along, and grows with them. Its clip then changes only with its shape,
   * and so cuts nothing off where a busy browser draws the clip a frame late. It stands still for a
   * tile that a bar or a scroller cuts, whose clip WebKit would otherwise lose.
   */
  const placeAt = (progress: number): { place: Rect; origin: Rect; zoom: number } => {
    const place = blend(from.box, to.box, progress);
    if (isCut) return { place, origin: box, zoom: 1 };
    const zoom = Math.max(place.width, 1) / Math.max(from.box.width, to.box.width);
    return { place, origin: place, zoom };
  };
  const side =
    (tag: Tag): Pose =>
    (progress) => {
      const { place, origin, zoom } = placeAt(progress);
      const { left, top } = relativeTo(place, origin);
      const [width, height] = [place.width / zoom, place.height / zoom];
      const scale = Math.max(width / tag.box.width, solid ? height / tag.box.height : 0);
      const x = left + (width - tag.box.width * scale) / 2;
      const y = top + (solid ? (height - tag.box.height * scale) / 2 : 0);
      return {
        left: 0,
        top: 0,
        width: `${tag.box.width}px`,
        height: `${tag.box.height}px`,
        transformOrigin: "0 0",
        transform: `translate(${x}px,${y}px) scale(${scale})`,
        // A solid one stays opaque under the new one, so that the page never shows through both.
        opacity:
          tag === to
            ? newShare(progress)
            : Math.min(1, (1 - newShare(progress)) * (solid ? 20 : 1)),
      };
    };
  const [first, last] = [corners(from.radii), corners(to.radii)];
  return {
    window(progress) {
      const { origin, zoom } = placeAt(progress);
      const seen = relativeTo(blend(from.seen, to.seen, progress), origin);
      const shown = rect(seen.left / zoom, seen.top / zoom, seen.width / zoom, seen.height / zoom);
      const radii = first.map((radius, index) =>
        Math.max(LEAST_RADIUS, mix(radius, last[index]!, progress) / zoom),
      );
      const { left, top } = relativeTo(origin, box);
      return {
        transformOrigin: "0 0",
        transform: `translate(${left}px,${top}px) scale(${zoom})`,
        clipPath: solid || isCut ? inset(relativeTo(box, box), shown, radii) : "none",
      };
    },
    sides: [side(from), side(to)],
  };
}
