import { clipOf, type Clip } from "../dom/clip.js";
import { measureExtent, type Extent } from "../dom/extent.js";
import { findFixed } from "../dom/fixed.js";
import { boxesOf, isMereWrapper, lineage } from "../dom/measure.js";
import type { Region } from "../dom/region.js";
import { findNeighbours, type Neighbour } from "./neighbours.js";
import { whileSettled } from "./settle.js";
import { findSurfaces, type Surface } from "./surfaces.js";

/** A scope as it stands on screen, before or after the commit. Its extent is that of the page. */
export interface View extends Extent {
  /** The nearest ancestor of the page that has a box. */
  host: Element;
  /** That and the rest of them, from the inside out. */
  ancestors: Element[];
  /** The page's top-level elements. */
  pages: Element[];
  clip: Clip;
  neighbours: Neighbour[];
  /** The neighbours that float above the page. */
  bars: Element[];
  surfaces: Surface[];
  /** The fixed elements of the whole document. */
  fixed: Element[];
}

/** With `settled`, the page is measured where its own animations are going to leave it. */
export function measureView(region: Region, { settled = false } = {}): View {
  const { marked } = region;
  const { parent, elements } = marked
    ? { parent: marked.parentElement, elements: [marked] }
    : region.contents();
  const ancestors = lineage(parent).filter((element) => !isMereWrapper(element));
  // The root always has a box.
  const host = ancestors[0]!;
  const pages = boxesOf(elements);
  return whileSettled(settled ? pages : [], () => {
    const fixed = findFixed();
    const neighbours = findNeighbours(ancestors, pages, fixed);
    return {
      ...measureExtent(pages, fixed),
      host,
      ancestors,
      pages,
      fixed,
      neighbours,
      bars: neighbours.filter(({ isOnTop }) => isOnTop).map(({ element }) => element),
      clip: clipOf(pages[0] ?? host),
      surfaces: findSurfaces(ancestors),
    };
  });
}
