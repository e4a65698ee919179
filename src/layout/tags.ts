import { wasActivated } from "../dom/activation.js";
import { rectOf } from "../dom/measure.js";
import { viewport } from "../dom/screen.js";
import { findTagged, imageIn, measureTags, type Tagged } from "../dom/tag.js";
import type { Effect, Scene, Tag } from "../effects/effect.js";
import { planFlight } from "../effects/plans/flight.js";
import { openTile } from "../effects/plans/open-tile.js";
import type { Curve } from "../motion/curve.js";
import { sampleTrack, type Track } from "../motion/keyframes.js";
import { overlaps, type Rect } from "../motion/rect.js";
import { readFlyers, type Flyer } from "./flyers.js";
import { withPartnerImage, withPartnerImages } from "./loading-images.js";

/** Something that each of a navigation's two pages has. */
export type OldAndNew<T> = Record<"old" | "new", T>;

/** Two elements, lifted out of their pages, inside a window that is the size of the frame. */
export interface Flight {
  tags: OldAndNew<Tag>;
  window: Track;
  tracks: OldAndNew<Track>;
}

/** The tags that a page has on screen, and the means to pair them with those of another. */
export class Tags {
  readonly all: Tag[];

  /** `gallery` has the activated tag first, and then the most seen. */
  constructor(
    readonly gallery: Tag[],
    readonly flyers: Flyer[],
    /** Reads the same kinds of tag, on a page that has changed since. */
    readonly readAgain?: (pages: Element[]) => Tags | undefined,
  ) {
    this.all = [...gallery, ...flyers];
  }

  /** What the gallery effect of a name plans with. */
  opener(next: Tags, name: string, box: Rect, reversed: boolean): Scene["openTile"] {
    // The old page may have been measured before its effect was known.
    const own = this.gallery.filter(({ gallery }) => gallery === name);
    const [from, to] = [withPartnerImages(own, next.gallery), withPartnerImages(next.gallery, own)];
    return (behind) => openTile(box, reversed ? [to, from] : [from, to], behind);
  }

  flightsTo(next: Tags, box: Rect, curve: Curve): Flight[] {
    return this.flyers.flatMap((from) => {
      const to = next.flyers.find(({ key }) => key === from.key);
      if (!to) return [];
      const ends = [withPartnerImage(from, to), withPartnerImage(to, from)] as const;
      const { window, sides } = planFlight(box, ...ends, from.solid && to.solid);
      return {
        tags: { old: from, new: to },
        window: sampleTrack(window, curve),
        tracks: { old: sampleTrack(sides[0], curve), new: sampleTrack(sides[1], curve) },
      };
    });
  }
}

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

/** The tags of a page that an effect may use. Nothing if it has none on screen. */
export function readTags(pages: Element[], effect: Effect): Tags | undefined {
  const gallery = (effect.galleries ?? [])
    .flatMap((name) => [...readRole(pages, name, "gallery"), ...readRole(pages, name, "detail")])
    .sort((a, b) => b.rank - a.rank);
  const tags = new Tags(gallery, readFlyers(pages, effect), (now) => readTags(now, effect));
  return tags.all.length ? tags : undefined;
}
