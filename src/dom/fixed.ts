import { overlaps } from "../motion/rect.js";
import { matches } from "./element.js";
import { rectOf, styleOf, TOP_LAYER, viewport } from "./measure.js";
import { isOurs } from "./ours.js";
import { createRuleSearch } from "./search-by-rule.js";

const searchFixed = /* @__PURE__ */ createRuleSearch(
  `[style*=fixed],${TOP_LAYER}`,
  ({ position }) => /fixed|var/.test(position),
);

/**
 * The fixed elements and the open dialogs and popovers. They can be anywhere in the tree, also deep
 * in a part that is off screen. One with no area is kept, because what it holds may have some.
 */
export function findFixed(): Element[] {
  const screen = viewport();
  return searchFixed().filter((element) => {
    if (isOurs(element) || !element.getClientRects().length) return false;
    if (styleOf(element).position !== "fixed") return matches(element, TOP_LAYER);
    const box = rectOf(element);
    return overlaps(box, screen) || !box.width || !box.height;
  });
}
