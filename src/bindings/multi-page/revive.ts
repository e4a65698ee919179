import { clipOf } from "../../dom/clip.js";
import type { Region } from "../../dom/region.js";
import { viewport } from "../../dom/screen.js";
import type { Tag } from "../../effects/effect.js";
import type { Snapshot } from "../../layout/snapshot.js";
import { Tags } from "../../layout/tags.js";
import type { Group } from "../../native/group.js";
import type { NamedOldPage } from "../../native/name-pages.js";
import type { Departure, StoredGroup, StoredTag } from "./departure.js";
import { createFinder } from "./place.js";

const reviveTag = <T extends Tag>(stored: StoredTag<T>): T =>
  ({
    ...stored,
    // It is asked for only to measure the picture that it lends, which the browser has cached.
    get element(): Element {
      return Object.assign(new Image(), stored.source && { src: stored.source });
    },
  }) as T;

const reviveGroup = (stored: StoredGroup, element: Element): Group => ({
  ...stored,
  element,
  naming: new Animation(),
});

/**
 * The page that another document has left, as if it had been measured and named in this one. What
 * stands at the same place in both is taken for one element, so a header that they share stays.
 */
export function revive(
  region: Region,
  departure: Departure,
): { snapshot: Snapshot; old: NamedOldPage } {
  const root = document.documentElement;
  const find = createFinder();
  const flyers = departure.flyers.map((flyer) => ({
    ...reviveGroup(flyer, root),
    tag: reviveTag(flyer.tag),
  }));
  const bars = departure.bars.map((bar) => reviveGroup(bar, find(bar.place)));
  const gallery = departure.tags.map(reviveTag);
  const snapshot: Snapshot = {
    region,
    box: departure.box,
    boxWithShadow: departure.halo,
    neighbours: departure.neighbours.map((neighbour) => ({
      ...neighbour,
      boxWithShadow: neighbour.halo,
      element: find(neighbour.place),
      coveredBy: neighbour.coveredBy.map(find),
    })),
    surfaces: departure.surfaces.map((surface) => ({ ...surface, element: find(surface.place) })),
    backing: departure.backing,
    leaving: departure.leaving,
    tags: new Tags(
      gallery,
      flyers.map(({ tag }) => tag),
    ),
    // The rest serves only to capture a page, which has been done.
    ...{ host: root, ancestors: [root], pages: [], bars: [], fixed: [], isRtl: false },
    screen: viewport(),
    clip: clipOf(root),
    room: clipOf(root),
  };
  return {
    snapshot,
    old: { screen: reviveGroup(departure.screen, root), bars, flyers, forCapture: [] },
  };
}
