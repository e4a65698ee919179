import { boxesOf, clipOf, lineage, rectOf, styleOf, type Clip } from "../dom/measure.js";
import type { Region } from "../dom/region.js";
import { hasArea, intersect, overlaps, rect, unite, type Rect } from "../motion/rect.js";
import { findNeighbours, type Neighbours } from "./neighbours.js";

/** A scope as it stands on screen, before or after the commit. */
export interface View extends Neighbours {
  /** The nearest ancestor of the page that has a box. */
  host: Element;
  /** The page's top-level elements. */
  pages: Element[];
  /** The part of the page that is on screen. */
  box: Rect;
  clip: Clip;
}

export function measureView(region: Region): View {
  const { marked } = region;
  const { parent, elements } = marked
    ? { parent: marked.parentElement, elements: [marked] }
    : region.contents();
  const ancestors = lineage(parent).filter((element) => styleOf(element).display !== "contents");
  // The root always has a box.
  const host = ancestors[0]!;
  const pages = boxesOf(elements);
  const clip = clipOf(pages[0] ?? host);
  const box = intersect(pages.map(rectOf).reduce(unite, rect(0, 0, 0, 0)), clip.open);
  return { host, pages, box, clip, ...findNeighbours(ancestors, pages, clip.open) };
}

/**
 * The box in which both pages move. A header or footer in the flow that either page's box reaches
 * into is taken in whole, because it travels with its page.
 */
export function stageBox(old: View, next: View): Rect | undefined {
  const pages = unite(old.box, next.box);
  const box = [...old.flow, ...next.flow]
    .filter((neighbour) => overlaps(neighbour.seen, pages))
    .reduce((all, neighbour) => unite(all, neighbour.seen), pages);
  return hasArea(box) ? box : undefined;
}

/** Reads what lies behind a page. Returns that as a `background`, for a layer at a given box. */
export function readBacking(host: Element): (box: Rect) => string {
  const layers = lineage(host).map((element) => {
    const {
      backgroundColor: color,
      backgroundImage: image,
      backgroundSize: size,
    } = styleOf(element);
    const { left, top, width, height } = rectOf(element);
    const extent = size === "auto" && !image.startsWith("url") ? `${width}px ${height}px` : size;
    return (box: Rect) =>
      `${image} ${left - box.left}px ${top - box.top}px/${extent.split(",")[0]},` +
      `linear-gradient(${color},${color})`;
  });
  return (box) => `${layers.map((layer) => layer(box)).join()} Canvas`;
}
