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

function readRole(pages: Element[], gallery: string, role: Tag["role"]): Tag[] {
  const tagged = nearTapped(findTagged(pages, `data-${gallery}-${role}-key`));
  return measureTags(pages, tagged, role, imageIn).map((tag) => ({ ...tag, gallery }));
}

/** The tags of some gallery effects that are on screen: the activated one first, then the most seen. */
export const readGalleryTags = (pages: Element[], galleries: string[] = []): Tag[] =>
  galleries
    .flatMap((name) => [...readRole(pages, name, "gallery"), ...readRole(pages, name, "detail")])
    .sort((a, b) => b.rank - a.rank);
