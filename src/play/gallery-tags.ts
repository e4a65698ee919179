import { wasActivated } from "../dom/activation.js";
import { rectOf, viewport } from "../dom/measure.js";
import { findTagged, imageIn, measureTags, type Tagged } from "../dom/tag.js";
import { overlaps } from "../motion/rect.js";
import type { Tag } from "../effects/effect.js";

/** How many tiles on each side of a tapped one are measured too, in case it leads to another. */
const AROUND = 60;

/** Leaves out what is far from the tapped tile, so that a long gallery costs no more than a short. */
function nearTapped(tagged: Tagged[]): Tagged[] {
  const [tile, another] = tagged.filter(({ element }) => wasActivated(element));
  // A tap says nothing if it was on a box around several tiles, or has been scrolled away.
  if (!tile || another || !overlaps(rectOf(tile.element), viewport())) return tagged;
  const index = tagged.indexOf(tile);
  return tagged.slice(Math.max(0, index - AROUND), index + AROUND);
}

/** The tags of a gallery effect that are on screen: the activated one first, then the most seen. */
export const readGalleryTags = (pages: Element[], name: string): Tag[] =>
  (["gallery", "detail"] as const)
    .flatMap((role) =>
      measureTags(pages, nearTapped(findTagged(pages, `data-${name}-${role}-key`)), role, imageIn),
    )
    .sort((a, b) => b.rank - a.rank);
