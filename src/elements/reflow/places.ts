// A child's place is its layout box, in the container's own px and from the top left of its
// content. No scrolling, transform or zoom changes that, whether ours or the app's.
import { clipOf } from "../../dom/clip.js";
import { isPane, rectOf } from "../../dom/measure.js";
import { intersect, rect, type Point, type Rect } from "../../motion/rect.js";
import { ghosts } from "../ghost.js";

/** Returns what measures the children of a container, for as long as nothing is written. */
export function createMeasurer(container: HTMLElement): (child: HTMLElement) => Rect {
  const inside: Point = { x: -container.clientLeft, y: -container.clientTop };
  const outside: Point = { x: container.offsetLeft, y: container.offsetTop };
  return (child) => {
    const origin = child.offsetParent === container ? inside : outside;
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = child;
    return rect(offsetLeft - origin.x, offsetTop - origin.y, offsetWidth, offsetHeight);
  };
}

/** The places of the children that have a box, and are not leaving. */
export function measurePlaces(container: HTMLElement): Map<HTMLElement, Rect> {
  const measure = createMeasurer(container);
  const places = new Map<HTMLElement, Rect>();
  for (let child = container.firstElementChild; child; child = child.nextElementSibling) {
    if (!(child instanceof HTMLElement) || ghosts.has(child)) continue;
    const place = measure(child);
    if (place.width || place.height) places.set(child, place);
  }
  return places;
}

/**
 * What the window and every scroller let show, in the same terms as a place. With `isOuter`, the
 * container's own clip and scrolling are left out.
 */
export function measureSight(container: HTMLElement, { isOuter = false } = {}): Rect {
  const box = rectOf(container);
  const unit = box.width / container.offsetWidth || 1;
  const { open } = clipOf(container);
  const clips = !isOuter && isPane(container);
  const seen = clips ? intersect(open, box) : open;
  return rect(
    (seen.left - box.left) / unit + (isOuter ? 0 : container.scrollLeft),
    (seen.top - box.top) / unit + (isOuter ? 0 : container.scrollTop),
    seen.width / unit,
    seen.height / unit,
  );
}
