import { clipOf } from "../dom/clip.js";
import { contains } from "../dom/element.js";
import { viewport } from "../dom/measure.js";
import type { Tag } from "../effects/effect.js";
import { encloses, hasArea, inset } from "../motion/rect.js";
import type { Flight, Page, Show, Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { findUnpicturedGlass } from "./glass.js";
import { backdropFilterOf, type GiveName, type Part } from "./part.js";
import { trimScreen } from "./trim-screen.js";

/** What the browser captures before the commit. */
export interface NamedOldPage {
  /** The whole screen, less the parts below. */
  screen: Part;
  flyers: (Part & { tag: Tag })[];
  /** Those that turn out to stay are left out of the old layer. */
  bars: Part[];
  /** What is held for the capture alone. */
  holds: Animation[];
}

/** What the browser captures after the commit. */
export interface NamedNewPage {
  /** The page's host, or the root. */
  page: Part;
  /** The neighbours that move with it, and are not in its picture. */
  neighbours: Part[];
  /** What is lifted out, to stay where it is. */
  still: Part[];
  /** Each has the name of its partner on the old page. */
  flyers: (Part & { flight: Flight })[];
}

/** The app's own names give way to ours, which are never the same twice. */
function removeNames(elements: Element[], stage: Stage): void {
  // Or the browser would drop it for a later name, and the app's would be back when that goes.
  for (const element of elements) stage.hold(element, { viewTransitionName: "none" }).persist();
}

/** WebKit scrolls a captured element a second time, unless its scroller is a stacking context. */
function isolateScrollers({ ancestors }: View, parts: Part[], stage: Stage): Animation[] {
  const scrollsAPart = (ancestor: Element): boolean =>
    !!(ancestor.scrollTop || ancestor.scrollLeft) &&
    parts.some(({ element }) => contains(ancestor, element.parentElement));
  return ancestors.filter(scrollsAPart).map((each) => stage.hold(each, { isolation: "isolate" }));
}

/**
 * A capture escapes its ancestors' clip, so the element takes that on itself. On its
 * pseudo-element, Firefox would draw noise in the rounded corners.
 */
function keepAncestorsClip({ element, box }: Part, stage: Stage): Animation[] {
  const { frame, radii } = clipOf(element);
  if (encloses(frame, viewport({ lessScrollbar: true }))) return [];
  return [stage.hold(element, { clipPath: inset(box, frame, radii) })];
}

export function nameOldPage(
  { view, flyers, named }: Page,
  giveName: GiveName,
  stage: Stage,
): NamedOldPage {
  removeNames([document.documentElement, ...named], stage);
  const screen = giveName(document.documentElement);
  const flying = flyers.map((tag) => ({ tag, ...giveName(tag.element) }));
  const bars = view.bars.map((element) => giveName(element));
  const holds = [
    ...[screen, ...flying, ...bars].map(({ naming }) => naming),
    ...trimScreen(view, stage),
    ...bars.flatMap((bar) => keepAncestorsClip(bar, stage)),
    ...isolateScrollers(view, [...flying, ...bars], stage),
  ];
  return { screen, flyers: flying, bars, holds };
}

/** `holder` is the element whose picture is the page. */
export function nameNewPage(
  { view, named }: Page,
  holder: Element,
  { flights, moving, still }: Show,
  old: NamedOldPage,
  giveName: GiveName,
  stage: Stage,
): NamedNewPage {
  removeNames(named, stage);
  const flyers = flights.map((flight) => {
    const partner = old.flyers.find(({ tag }) => tag === flight.tags.old);
    return { flight, ...giveName(flight.tags.new.element, partner?.name) };
  });

  // A neighbour needs a name to join the page's picture, or to be lifted out of it.
  const page = giveName(holder);
  const neighbours = findUnpicturedGlass(view).map((bar) => giveName(bar));
  const staying: Part[] = [];
  for (const { element, box } of view.neighbours) {
    const isInPicture = contains(holder, element);
    if (!hasArea(box)) continue;
    if (moving.has(element)) {
      // In a picture, a bar would not blur what the picture is laid on.
      const blurs = view.bars.includes(element) && !!backdropFilterOf(element);
      if (!isInPicture || blurs) neighbours.push(giveName(element));
    } else if (isInPicture || still.includes(element)) {
      staying.push(giveName(element));
    }
  }
  for (const part of [...neighbours, ...staying]) keepAncestorsClip(part, stage);
  isolateScrollers(view, [page, ...neighbours, ...staying, ...flyers], stage);
  return { page, neighbours, still: staying, flyers };
}
