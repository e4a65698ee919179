import { printBackground } from "../dom/background.js";
import { clipOf } from "../dom/clip.js";
import type { Tag } from "../effects/effect.js";
import type { NamedOldPage } from "../native/name-pages.js";
import type { Part } from "../native/part.js";
import type { Side } from "../play/plan.js";
import type { Departure, StoredPart, StoredTag } from "./departure.js";
import { createFinder } from "./place.js";

const reviveTag = <T extends Tag>(stored: StoredTag<T>): T =>
  ({
    ...stored,
    // It is asked for only to measure the picture that it lends, which the browser has cached.
    get element(): Element {
      return Object.assign(new Image(), stored.source && { src: stored.source });
    },
  }) as T;

const revivePart = (stored: StoredPart, element: Element): Part => ({
  ...stored,
  element,
  naming: new Animation(),
});

/**
 * The page that another document has left, as if it had been measured and named in this one. What
 * stands at the same place in both is taken for one element, so a header that they share stays.
 */
export function revive(departure: Departure): { side: Side; named: NamedOldPage } {
  const root = document.documentElement;
  const find = createFinder();
  const flyers = departure.flyers.map((flyer) => ({
    ...revivePart(flyer, root),
    tag: reviveTag(flyer.tag),
  }));
  const bars = departure.bars.map((bar) => revivePart(bar, find(bar.place)));
  const side: Side = {
    view: {
      box: departure.box,
      halo: departure.halo,
      neighbours: departure.neighbours.map((neighbour) => ({
        ...neighbour,
        element: find(neighbour.place),
        coveredBy: neighbour.coveredBy.map(find),
      })),
      surfaces: departure.surfaces.map((surface) => ({ ...surface, element: find(surface.place) })),
      // The rest serves only to capture a page, which has been done.
      host: root,
      ancestors: [root],
      clip: clipOf(root),
      pages: [],
      bars: [],
      fixed: [],
    },
    named: [],
    tags: departure.tags.map(reviveTag),
    flyers: flyers.map(({ tag }) => tag),
    backing: (box) => printBackground(departure.backing, box, "Canvas"),
  };
  return { side, named: { screen: revivePart(departure.screen, root), bars, flyers, holds: [] } };
}
