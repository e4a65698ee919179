import { contains } from "../dom/element.js";
import { rectOf, styleOf, viewport } from "../dom/measure.js";
import { createRuleSearch } from "../dom/search-by-rule.js";
import { overlaps } from "../motion/rect.js";
import type { View } from "../play/view.js";
import { backdropFilterOf } from "./part.js";

// Glass is a bar with a `backdrop-filter`. It needs what lies behind it, which a capture may not hold.

const liesOnImage = ({ surfaces }: View): boolean =>
  surfaces.some(({ look }) => look.includes("url("));

/** A lifted bar blurs the pictures behind it, but not the live document. */
export const liftsGlassOffImage = (view: View): boolean =>
  liesOnImage(view) &&
  view.neighbours.some(({ element, isOnTop }) => isOnTop && backdropFilterOf(element));

const searchGlass = /* @__PURE__ */ createRuleSearch(
  "[style*=backdrop-filter]",
  ({ backdropFilter }) => !!backdropFilter,
);

/** All that is on screen in the page, and blurs what is behind it. */
export const findGlass = ({ pages }: View): Element[] =>
  searchGlass().filter(
    (element) =>
      pages.some((page) => contains(page, element)) &&
      !!backdropFilterOf(element) &&
      overlaps(rectOf(element), viewport()),
  );

/**
 * The page's own bars that blur what is behind them. In the host's picture they have no backing to
 * blur, and Chromium may leave them out altogether.
 */
export const findGlassBars = (view: View): Element[] =>
  findGlass(view).filter((element) => /sticky|fixed/.test(styleOf(element).position));

/** Firefox and WebKit draw no `backdrop-filter` in a picture, so there these bars cannot be in one. */
export function findUnpicturedGlass(view: View): Element[] {
  const dropsGlass = CSS.supports("(-moz-appearance:none) or (-webkit-backdrop-filter:none)");
  return dropsGlass ? findGlassBars(view) : [];
}
