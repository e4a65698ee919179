import { contains, matches } from "../dom/element.js";
import { isPainted } from "../dom/measure.js";
import { findNamed } from "../dom/names/named.js";
import { findTagged, measureTags, type Tagged } from "../dom/tag.js";
import type { Effect, Tag } from "../effects/effect.js";
import { planFlight } from "../effects/plans/flight.js";
import { sampleTrack } from "../motion/keyframes.js";
import type { Curve } from "../motion/curve.js";
import type { Rect } from "../motion/rect.js";
import type { Flight } from "./engine.js";
import { withStandIn } from "./stand-in.js";
import type { View } from "./view.js";

/** An element that is lifted out of its page if the other page has its key. */
export interface Flyer extends Tag {
  /** It fills its box. */
  solid: boolean;
}

/** Each one costs a picture of its own, whether or not it turns out to have a partner. */
const MOST_FLYERS = 60;

function isSolid({ element, source, loading }: Tag): boolean {
  return isPainted(element) || !!(source ?? loading) || matches(element, "video,canvas");
}

/** The elements inside the pages that have a name or the effect's attribute, which counts first. */
function findCandidates(
  pages: Element[],
  named: Map<Element, string>,
  attribute?: string,
): Tagged[] {
  const keys = new Map(named);
  if (attribute) {
    for (const { element, key } of findTagged(pages, attribute)) keys.set(element, key);
  }
  return [...keys]
    .map(([element, key]) => ({ element, key }))
    .filter(({ element }) => pages.some((page) => page !== element && contains(page, element)));
}

function bestForEachKey(tags: Tag[]): Tag[] {
  const best = new Map<string, Tag>();
  for (const tag of tags.sort((a, b) => b.rank - a.rank)) {
    if (!best.has(tag.key) && best.size < MOST_FLYERS) best.set(tag.key, tag);
  }
  return [...best.values()];
}

const byDocumentOrder = (a: Tag, b: Tag): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/**
 * The flyers of a page, one for each key, in the order of the document. Also every element of the
 * document that has a `view-transition-name`, which the native engine has to take off them.
 */
export function readFlyers(
  { pages }: View,
  { flies }: Effect,
): { flyers: Flyer[]; named: Element[] } {
  const named = findNamed();
  const candidates = flies === false ? [] : findCandidates(pages, named, flies);
  const flyers = bestForEachKey(measureTags(pages, candidates, "flyer"))
    .sort(byDocumentOrder)
    .map((tag) => ({ ...tag, solid: isSolid(tag) }));
  return { flyers, named: [...named.keys()] };
}

/** Pairs the flyers of two pages, and samples their flights. */
export const planFlights = (old: Flyer[], next: Flyer[], box: Rect, curve: Curve): Flight[] =>
  old.flatMap((from) => {
    const to = next.find(({ key }) => key === from.key);
    if (!to) return [];
    const solid = from.solid && to.solid;
    const { window, sides } = planFlight(box, withStandIn(from, to), withStandIn(to, from), solid);
    const [oldPose, newPose] = sides;
    return {
      tags: { old: from, new: to },
      window: sampleTrack(window, curve),
      tracks: { old: sampleTrack(oldPose, curve), new: sampleTrack(newPose, curve) },
    };
  });
