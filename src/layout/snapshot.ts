import { readBackground, type BackgroundLayer } from "../dom/background.js";
import { clipOf, type Clip } from "../dom/clip.js";
import { growExtent, restingPlaceOf, seenOf, type Extent } from "../dom/extent.js";
import { findFixed } from "../dom/find-styled.js";
import { boxesOf, isMereWrapper, lineage, styleOf } from "../dom/measure.js";
import { findPage, type Region } from "../dom/region.js";
import { viewport } from "../dom/screen.js";
import type { Leaving } from "../effects/effect.js";
import { NOWHERE, unite, type Rect } from "../motion/rect.js";
import { findNeighbours, type Neighbour } from "./neighbours.js";
import { whileSettled } from "./settle.js";
import { findRoom, findSurfaces, type Surface } from "./surfaces.js";
import type { Tags } from "./tags.js";

/** All that is known of a scope on screen, before or after the commit. Its extent is the page's. */
export interface Snapshot extends Extent {
  region: Region;
  screen: Rect;
  isRtl: boolean;
  /** The nearest ancestor of the page that has a box. */
  host: Element;
  /** That and the rest of them, from the inside out. */
  ancestors: Element[];
  /** The page's top-level elements. */
  pages: Element[];
  clip: Clip;
  /** What is left of that inside the nearest edge that can be seen, such as a panel's. */
  room: Clip;
  neighbours: Neighbour[];
  /** The neighbours that float above the page. */
  bars: Element[];
  surfaces: Surface[];
  /** The backgrounds that lie behind the page, the uppermost first. */
  backing: BackgroundLayer[];
  /** The fixed elements of the whole document. */
  fixed: Element[];
  tags?: Tags;
  leaving?: Leaving;
}

/** A feature may have the engines go by another snapshot of a region than the one that was taken. */
export const amenders = /* @__PURE__ */ new WeakMap<Region, (taken: Snapshot) => Snapshot>();

interface SnapshotOptions {
  /** Measures the page where its own animations are going to leave it. */
  settled?: boolean;
  readTags?: (pages: Element[]) => Tags | undefined;
}

function measurePages(pages: Element[], fixed: Element[], neighbours: Neighbour[]): Extent {
  const apart = neighbours.map(({ element }) => element);
  const tops = pages.filter((page) => !apart.includes(page));
  const box = tops.map((top) => seenOf(top)).reduce(unite, NOWHERE);
  const boxWithShadow = tops.map(restingPlaceOf).reduce(unite, box);
  return growExtent({ box, boxWithShadow }, tops, fixed, apart);
}

export function takeSnapshot(region: Region, options: SnapshotOptions = {}): Snapshot {
  const { parent, elements } = findPage(region);
  const ancestors = lineage(parent).filter((element) => !isMereWrapper(element));
  // The root always has a box.
  const host = ancestors[0]!;
  const pages = boxesOf(elements);
  return whileSettled(options.settled ? pages : [], () => {
    const fixed = findFixed();
    const neighbours = findNeighbours(ancestors, pages, fixed);
    const clip = clipOf(pages[0] ?? host);
    const surfaces = findSurfaces(ancestors);
    const snapshot: Snapshot = {
      ...measurePages(pages, fixed, neighbours),
      ...{ region, host, ancestors, pages, fixed, neighbours, clip, surfaces },
      screen: viewport(),
      isRtl: styleOf(host).direction === "rtl",
      bars: neighbours.filter(({ isOnTop }) => isOnTop).map(({ element }) => element),
      room: findRoom(ancestors, surfaces, clip),
      backing: ancestors.flatMap(readBackground),
      tags: options.readTags?.(pages),
    };
    return amenders.get(region)?.(snapshot) ?? snapshot;
  });
}

/** A phone's address bar changes the window's height by less than this, in px. */
const TOOLBAR = 150;

/** Whether pictures that were taken at one size are wrong at another, give or take `slack` across. */
export const isResized = (before: Rect, now: Rect, slack = 0): boolean =>
  Math.abs(now.width - before.width) > slack || Math.abs(now.height - before.height) > TOOLBAR;
