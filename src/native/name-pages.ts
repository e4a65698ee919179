import { canvasPainter } from "../dom/background.js";
import { clipOf } from "../dom/clip.js";
import { contains } from "../dom/element.js";
import { findNamed } from "../dom/find-styled.js";
import { rectOf } from "../dom/measure.js";
import { viewport } from "../dom/screen.js";
import type { Tag } from "../effects/effect.js";
import type { Snapshot } from "../layout/snapshot.js";
import type { Storyboard } from "../layout/storyboard.js";
import type { Flight } from "../layout/tags.js";
import { encloses, grow, hasArea, inset, relativeTo } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";
import { addFrame, type Annex } from "./annex.js";
import { findGlass, findUnpicturedGlass } from "./glass.js";
import { backdropFilterOf, type GiveName, type Group } from "./group.js";
import type { Source } from "./obstacles.js";

/** What the browser captures before the commit. */
export interface NamedOldPage {
  /** The whole screen, less the groups below. */
  screen: Group;
  flyers: (Group & { tag: Tag })[];
  /** Those that turn out to stay are left out of the old layer. */
  bars: Group[];
  /** What is set for the capture alone. */
  forCapture: Animation[];
}

/** What the browser captures after the commit. */
export interface NamedNewPage {
  source: Source;
  /** The page's host, the root, or a frame for clones. */
  page: Group;
  /** Stands for a captured host, which is drawn only inside the frame. */
  standIn?: Group;
  fading: Group[];
  /** The neighbours that move with it, and are not in its picture. */
  neighbours: Group[];
  /** What is lifted out, to stay where it is. */
  still: Group[];
  /** Each has the name of its partner on the old page. */
  flyers: (Group & { flight: Flight })[];
}

/** A storyboard, with all that the browser captures for it. */
export interface DrawnNatively {
  storyboard: Storyboard;
  old: NamedOldPage;
  next: NamedNewPage;
  annex: Annex;
}

/** The same, with what resolves once its layers have been drawn. */
export type Drawing = DrawnNatively & { done: Promise<void> };

/** The app's own names give way to ours, which are never the same twice. */
function removeNames(elements: Element[], timeline: Timeline): void {
  // Or the browser would drop it for a later name, and the app's would be back when that goes.
  for (const element of elements)
    timeline.setStyle(element, { viewTransitionName: "none" }).persist();
}

/** WebKit scrolls a captured element a second time, unless its scroller is a stacking context. */
function isolateScrollers(
  { ancestors }: Snapshot,
  groups: Group[],
  timeline: Timeline,
): Animation[] {
  const scrollsAGroup = (ancestor: Element): boolean =>
    !!(ancestor.scrollTop || ancestor.scrollLeft) &&
    groups.some(({ element }) => contains(ancestor, element.parentElement));
  return ancestors
    .filter(scrollsAGroup)
    .map((each) => timeline.setStyle(each, { isolation: "isolate" }));
}

/**
 * A capture escapes its ancestors' clip, so the element takes that on itself. On its
 * pseudo-element, Firefox would draw noise in the rounded corners.
 */
function keepAncestorsClip({ element, box }: Group, timeline: Timeline): Animation[] {
  const { frame, radii } = clipOf(element);
  if (encloses(frame, viewport({ lessScrollbar: true }))) return [];
  return [timeline.setStyle(element, { clipPath: inset(box, frame, radii) })];
}

export function nameOldPage(
  snapshot: Snapshot,
  giveName: GiveName,
  timeline: Timeline,
): NamedOldPage {
  removeNames([document.documentElement, ...findNamed()], timeline);
  const screen = giveName(document.documentElement);
  const flying = (snapshot.tags?.flyers ?? []).map((tag) => ({ tag, ...giveName(tag.element) }));
  const bars = snapshot.bars.map((element) => giveName(element));
  const forCapture = [
    ...[screen, ...flying, ...bars].map(({ naming }) => naming),
    ...trimScreen(snapshot, timeline),
    ...bars.flatMap((bar) => keepAncestorsClip(bar, timeline)),
    ...isolateScrollers(snapshot, [...flying, ...bars], timeline),
  ];
  return { screen, flyers: flying, bars, forCapture };
}

export function nameNewPage(
  storyboard: Storyboard,
  source: Source,
  annex: Annex,
  old: NamedOldPage,
  giveName: GiveName,
  timeline: Timeline,
): NamedNewPage {
  const { next: snapshot, flights, moving, still } = storyboard;
  const { host, surfaces } = snapshot;
  const holder = source === "root" ? document.documentElement : host;
  const isCloned = source === "clones";
  removeNames(
    findNamed().filter((each) => each !== annex.element),
    timeline,
  );
  const flyers = flights.map((flight) => {
    const partner = old.flyers.find(({ tag }) => tag === flight.tags.old);
    return { flight, ...giveName(flight.tags.new.element, partner?.name) };
  });

  // A neighbour needs a name to join the page's picture, or to be lifted out of it.
  const page = giveName(isCloned ? addFrame(storyboard, annex) : holder);
  const glass = findUnpicturedGlass(snapshot);
  const neighbours = glass
    .filter((bar) => !snapshot.bars.includes(bar))
    .map((bar) => giveName(bar));
  const staying: Group[] = [];
  const fading: Group[] = [];
  for (const { element, kind, box, isUnderlay } of snapshot.neighbours) {
    const isInPicture = contains(holder, element);
    if (!hasArea(box)) continue;
    if (storyboard.fading.includes(element)) {
      fading.push(giveName(element));
    } else if (moving.has(element)) {
      // In a picture, a bar would not blur what the picture is laid on.
      const blurs = snapshot.bars.includes(element) && !!backdropFilterOf(element);
      const isHeld = neighbours.some((group) => contains(group.element, element));
      if (blurs || !(isInPicture || isUnderlay || isCloned || (isHeld && kind === "flow")))
        neighbours.push(giveName(element));
    } else if ((isInPicture && !isCloned) || still.includes(element)) {
      staying.push(giveName(element));
    }
  }
  const lifted = [...neighbours, ...staying, ...fading];
  for (const group of lifted) keepAncestorsClip(group, timeline);
  isolateScrollers(snapshot, [page, ...lifted, ...flyers], timeline);
  const showsHost = host !== canvasPainter() && surfaces.some(({ element }) => element === host);
  const standIn =
    source === "host" && showsHost ? giveName(addFrame(storyboard, annex)) : undefined;
  return { source, page, standIn, neighbours, still: staying, fading, flyers };
}

/** In px. A phone's picture reaches under its address bar, and a scroll is heard of a frame late. */
const MARGIN = 200;

/**
 * Chromium paints all of a document that it captures, however long. This cuts a long one down to
 * the screen, until what it returns is cancelled.
 */
function trimScreen(snapshot: Snapshot, timeline: Timeline): Animation[] {
  const root = document.documentElement;
  if (root.scrollHeight < 2 * innerHeight) return [];
  // Under a clip, glass would not blur the canvas, and what lies on that would show through sharp.
  if (findGlass(snapshot).length) return [];
  // The sides are bounded too: under a clip that reaches far beyond them, Chromium captures nothing.
  const { left, top, width, height } = relativeTo(grow(viewport(), MARGIN), rectOf(root));
  const clip = timeline.setStyle(root, {
    clipPath: `xywh(${left}px ${top}px ${width}px ${height}px)`,
  });
  timeline.on("scroll", () => clip.cancel());
  return [clip];
}
