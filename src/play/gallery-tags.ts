import { wasActivated } from "../dom/activation.js";
import { rectOf, viewport } from "../dom/measure.js";
import { findTagged, imageIn, measureTags } from "../dom/tag.js";
import { overlaps } from "../motion/rect.js";
import type { Tag } from "../effects/effect.js";

/** How many tiles on each side of a tapped one are measured too, in case it leads to another. */
const AROUND = 60;

/** Leaves out what is far from the tapped tile, so that a long gallery costs no more than a short. */
function nearTapped(tagged: [Element, string][]): [Element, string][] {
  const index = tagged.findIndex(([element]) => wasActivated(element));
  const tile = tagged[index]?.[0];
  // An old tap says nothing once its tile has been scrolled away.
  return tile && overlaps(rectOf(tile), viewport())
    ? tagged.slice(Math.max(0, index - AROUND), index + AROUND)
    : tagged;
}

/** The tags of a gallery effect that are on screen: the activated one first, then the most seen. */
export const readGalleryTags = (pages: Element[], name: string): Tag[] =>
  (["gallery", "detail"] as const)
    .flatMap((role) =>
      measureTags(pages, nearTapped(findTagged(pages, `data-${name}-${role}-key`)), role, imageIn),
    )
    .sort((a, b) => b.rank - a.rank);
