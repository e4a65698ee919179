import { canvasPainter, readBackgroundImages } from "../dom/background.js";
import { innerBoxOf, type Clip } from "../dom/clip.js";
import { shadowReachOf } from "../dom/css-value.js";
import { hasBorderOrShadow, hasOwnContent, seenOf } from "../dom/extent.js";
import { rectOf, styleOf } from "../dom/measure.js";
import { isPainted, radiiOf, viewport } from "../dom/screen.js";
import { encloses, intersect, type Rect } from "../motion/rect.js";

/** An ancestor of the page that can be told from what is behind it. */
export interface Surface {
  element: Element;
  box: Rect;
  /** What is on screen of it, with its shadow. */
  seen: Rect;
  /** Changes with its background, and with how far down its images lie. */
  look: string;
  hasImage: boolean;
  /** How far its border, corners and shadow reach from its edge, in px. Zero if it has none. */
  edge: number;
}

/** The surfaces among a page's ancestors, which are given from the inside out. */
export function findSurfaces(ancestors: Element[]): Surface[] {
  const surfaces: Surface[] = [];
  let colourBehind: string | undefined;
  for (const element of [...ancestors].reverse()) {
    const style = styleOf(element);
    const { backgroundColor, backgroundImage } = style;
    const hasImage = backgroundImage !== "none";
    const standsOut = isPainted(element) && (hasImage || backgroundColor !== colourBehind);
    if (isPainted(element)) colourBehind = hasImage ? undefined : backgroundColor;
    if (!standsOut && !hasBorderOrShadow(style)) continue;

    const isCanvas = standsOut && element === canvasPainter();
    const reach = shadowReachOf(style);
    const border = Math.max(...style.borderWidth.split(" ").map(parseFloat));
    const isFixed = style.backgroundAttachment === "fixed";
    surfaces.push({
      element,
      box: isFixed ? viewport() : rectOf(isCanvas ? document.documentElement : element),
      seen: isCanvas ? viewport({ lessScrollbar: true }) : seenOf(element, reach),
      look:
        backgroundColor +
        backgroundImage +
        readBackgroundImages(element)
          .map(({ tile }) => [Math.round(tile.top), Math.round(tile.height)])
          .join(),
      hasImage,
      edge: isCanvas ? 0 : 2 * reach + border + Math.max(...radiiOf(element)),
    });
  }
  return surfaces;
}

/**
 * How far a page may move with nothing to be seen that would cut it off: over the padding of a
 * column, but not out of a card, nor over text that stands beside it.
 */
export function findRoom(ancestors: Element[], surfaces: Surface[], clip: Clip): Clip {
  const hasEdge = (ancestor: Element): boolean =>
    ancestor !== canvasPainter() && surfaces.some(({ element }) => element === ancestor);
  const owner = ancestors.find((ancestor) => hasEdge(ancestor) || hasOwnContent(ancestor));
  if (!owner) return clip;
  const frame = innerBoxOf(owner);
  const radii = radiiOf(owner);
  const isRounder = radii.some(Boolean) && !(clip.owner && encloses(frame, clip.frame));
  return { ...(isRounder ? { frame, radii, owner } : clip), open: intersect(clip.open, frame) };
}
