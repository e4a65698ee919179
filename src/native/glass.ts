import { isFirefoxOrWebKit } from "./browsers.js";
import { contains } from "../dom/element.js";
import { findStyled } from "../dom/find-styled.js";
import { rectOf, styleOf } from "../dom/measure.js";
import { viewport } from "../dom/screen.js";
import type { Snapshot } from "../layout/snapshot.js";
import { overlaps } from "../motion/rect.js";
import { backdropFilterOf } from "./group.js";

// Glass is a bar with a `backdrop-filter`. It needs what lies behind it, which a capture may not hold.

const liesOnImage = ({ surfaces }: Snapshot): boolean =>
  surfaces.some(({ look }) => look.includes("url("));

/** A lifted bar blurs the pictures behind it, but not the live document. */
export const liftsGlassOffImage = (snapshot: Snapshot): boolean =>
  liesOnImage(snapshot) &&
  snapshot.neighbours.some(({ element, isOnTop }) => isOnTop && backdropFilterOf(element));

/** All that is on screen in the page, and blurs what is behind it. */
export const findGlass = ({ pages }: Snapshot): Element[] =>
  findStyled("backdropFilter", "[style*=backdrop-filter]").filter(
    (element) =>
      pages.some((page) => contains(page, element)) &&
      !!backdropFilterOf(element) &&
      overlaps(rectOf(element), viewport()),
  );

/**
 * The page's own bars that blur what is behind them. In the host's picture they have no backing to
 * blur, and Chromium may leave them out altogether.
 */
export const findGlassBars = (snapshot: Snapshot): Element[] =>
  findGlass(snapshot).filter((element) => /sticky|fixed/.test(styleOf(element).position));

/** Firefox and WebKit draw no `backdrop-filter` in a picture, so there these bars cannot be in one. */
export function findUnpicturedGlass(snapshot: Snapshot): Element[] {
  const dropsGlass = isFirefoxOrWebKit();
  return dropsGlass ? findGlassBars(snapshot) : [];
}
