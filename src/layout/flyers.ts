import { contains, matches } from "../dom/element.js";
import { rectOf } from "../dom/measure.js";
import { readNames } from "../dom/names/read-name.js";
import { isPainted } from "../dom/screen.js";
import { findTagged, measureTags, type Tagged } from "../dom/tag.js";
import type { Effect, Tag } from "../effects/effect.js";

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
  // A page as a whole does not fly, but a header may be one of its several top-level elements.
  const isPage = (element: Element): boolean =>
    pages.includes(element) && (pages.length === 1 || rectOf(element).height > innerHeight / 2);
  return [...keys]
    .map(([element, key]) => ({ element, key }))
    .filter(({ element }) => pages.some((page) => contains(page, element)) && !isPage(element));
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

/** The flyers of a page, one for each key, in the order of the document. */
export function readFlyers(pages: Element[], { flies }: Effect): Flyer[] {
  const candidates = flies === false ? [] : findCandidates(pages, readNames(), flies);
  return bestForEachKey(measureTags(pages, candidates, "flyer"))
    .sort(byDocumentOrder)
    .map((tag) => ({ ...tag, solid: isSolid(tag) }));
}
