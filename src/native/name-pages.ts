import { clipOf, lineage } from "../dom/measure.js";
import type { Tag } from "../effects/effect.js";
import { inset, overlaps } from "../motion/rect.js";
import type { Flight, Page, Show, Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { pageElements } from "./page-elements.js";
import type { GiveName, Part } from "./part.js";
import { trimPage } from "./trim-page.js";

/** What the browser captures before the commit. */
export interface NamedOldPage {
  /** What moves in the old layer: the page, then its neighbours in the flow. */
  parts: Part[];
  flyers: (Part & { tag: Tag })[];
  /** Bars are lifted out of the old picture only to be left out of it. */
  bars: Part[];
  /** The clip that cuts a long page down to the screen. */
  trim?: Animation;
}

/** What the browser captures after the commit, to be moved. */
export interface NamedNewPage {
  /** What moves in the new layer: the page, then its neighbours in the flow. */
  parts: Part[];
  /** Each has the name of its partner on the old page. */
  flyers: (Part & { flight: Flight })[];
}

/** The app's own names give way to ours, which are never the same twice. */
function removeNames(elements: Element[], stage: Stage): void {
  for (const element of elements) stage.hold(element, { viewTransitionName: "none" });
}

/** WebKit scrolls a captured element a second time, unless its scroller is a stacking context. */
function isolateScrollers({ host }: View, stage: Stage): void {
  for (const ancestor of lineage(host)) {
    if (ancestor.scrollTop || ancestor.scrollLeft) stage.hold(ancestor, { isolation: "isolate" });
  }
}

/**
 * A capture escapes its ancestors' clip, so the element takes that on itself. On its
 * pseudo-element, Firefox would draw noise in the rounded corners.
 */
function keepAncestorsClip({ element, box }: Part, stage: Stage): void {
  const { frame, radii } = clipOf(element);
  const isClipped = frame.width + frame.height < document.documentElement.clientWidth + innerHeight;
  if (isClipped) stage.hold(element, { clipPath: inset(box, frame, radii) });
}

export function nameOldPage(
  { view, flyers, named }: Page,
  giveName: GiveName,
  stage: Stage,
): NamedOldPage {
  removeNames([document.documentElement, ...named], stage);
  isolateScrollers(view, stage);
  const trim = trimPage(view, stage);
  const page = pageElements(view, view.box);
  // Where the host is captured as the page, the neighbours inside it are in its picture already.
  const neighbours = view.flow
    .map(({ element }) => element)
    .filter((element) => !page[0]?.contains(element));
  return {
    trim,
    parts: [...page, ...neighbours].map((element) => giveName(element)),
    flyers: flyers.map((tag) => ({ tag, ...giveName(tag.element) })),
    bars: view.bars.map((element) => giveName(element)),
  };
}

export function nameNewPage(
  { view, named }: Page,
  { box, flights }: Show,
  old: NamedOldPage,
  giveName: GiveName,
  stage: Stage,
): NamedNewPage {
  removeNames(named, stage);
  const flyers = flights.map((flight) => {
    const partner = old.flyers.find(({ tag }) => tag === flight.tags.old);
    return { flight, ...giveName(flight.tags.new.element, partner?.name) };
  });

  // A neighbour moves if it reaches into the box. It needs a name to join the page's picture, or
  // to be lifted out of it.
  const page = pageElements(view, box);
  const moving = [...page];
  const staying: Element[] = [];
  for (const { element, seen } of view.flow) {
    const isInPicture = page[0]?.contains(element);
    const moves = overlaps(seen, box);
    if (moves && !isInPicture) moving.push(element);
    if (!moves && isInPicture) staying.push(element);
  }
  const parts = moving.map((element) => giveName(element));
  for (const element of [...staying, ...view.bars]) keepAncestorsClip(giveName(element), stage);
  isolateScrollers(view, stage);
  return { parts, flyers };
}
