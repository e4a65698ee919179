import type { View } from "../play/view.js";
import { isPainted, radiiOf, rectOf, styleOf } from "../dom/measure.js";
import { hasArea, intersect, overlaps, type Rect } from "../motion/rect.js";

/**
 * The elements that the browser captures as the page, the one that takes the backing first.
 *
 * The host is preferred: it is one picture, and it outlives a skeleton that is replaced in
 * mid-flight, where the browser would abort. But a captured element is drawn only inside the box,
 * so a host with a look of its own outside the box has to stay behind.
 */
export function pageElements({ host, pages, clip, underlaid }: View, box: Rect): Element[] {
  const { boxShadow } = styleOf(host);
  const outer = rectOf(host);
  const seen = intersect(outer, clip.open);
  const painted = host !== document.body && isPainted(host);
  const paintsOutsideBox = painted && seen.width + seen.height - box.width - box.height > 1;
  const hasBorderOrScrollbar =
    outer.width + outer.height - host.clientWidth - host.clientHeight >= 1;
  const hostCanMove =
    !underlaid &&
    boxShadow === "none" &&
    !radiiOf(host).some(Boolean) &&
    !hasBorderOrScrollbar &&
    !paintsOutsideBox;
  if (hostCanMove) return [host];
  // An element with no area may still hold a fixed one.
  return pages
    .filter((page) => overlaps(rectOf(page), clip.open) || !hasArea(rectOf(page)))
    .sort((a, b) => b.clientHeight - a.clientHeight);
}
