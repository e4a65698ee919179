import { canvasPainter, printBackground, readBackground } from "../dom/background.js";
import { createBox } from "../dom/box.js";
import { rectOf, styleOf, viewport } from "../dom/measure.js";
import { createRuleSearch } from "../dom/search-by-rule.js";
import { NOWHERE, overlaps } from "../motion/rect.js";
import type { Stage } from "../play/engine.js";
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

/**
 * Whether the page has a bar of its own that blurs what is behind it. In the host's picture that
 * has no backing to blur, and Chromium may leave it out altogether.
 */
export const hasGlassBar = ({ pages }: View): boolean =>
  searchGlass().some(
    (element) =>
      pages.some((page) => page.contains(element)) &&
      /sticky|fixed/.test(styleOf(element).position) &&
      !!backdropFilterOf(element) &&
      overlaps(rectOf(element), viewport()),
  );

/** In a picture of the screen by Firefox or WebKit, it would not blur the document's background. */
export const hasGlassOverImage = (view: View): boolean => liesOnImage(view) && hasGlassBar(view);

/** Paints the document's background once more, where such a bar does blur it. */
export function backGlassBars(view: View, stage: Stage): void {
  if (!hasGlassOverImage(view)) return;
  const background = printBackground(readBackground(canvasPainter()), NOWHERE, "Canvas");
  const backing = createBox({ position: "fixed", inset: 0, zIndex: -(2 ** 31), background });
  document.documentElement.append(backing);
  stage.defer(() => backing.remove());
}
