import { canvasPainter } from "../dom/background.js";
import { shadowReachOf } from "../dom/css-value.js";
import { hasBorderOrShadow, seenOf } from "../dom/extent.js";
import { rectOf, styleOf } from "../dom/measure.js";
import { isPainted, radiiOf, viewport } from "../dom/screen.js";
import type { Rect } from "../motion/rect.js";

/** An ancestor of the page that can be told from what is behind it. */
export interface Surface {
  element: Element;
  box: Rect;
  /** What is on screen of it, with its shadow. */
  seen: Rect;
  /** Changes with its background. */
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
      look: backgroundColor + backgroundImage,
      hasImage,
      edge: isCanvas ? 0 : 2 * reach + border + Math.max(...radiiOf(element)),
    });
  }
  return surfaces;
}
