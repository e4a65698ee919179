import { contains, matches, unshadowed } from "../../dom/element.js";
import { findFixed } from "../../dom/find-styled.js";
import { rectOf, styleOf } from "../../dom/measure.js";
import { TOP_LAYER } from "../../dom/screen.js";
import type { Style } from "../../motion/keyframes.js";

export function keepStyle(element: Element, style: Style): Animation {
  const animation = unshadowed(element).animate([style, style], { fill: "both" });
  // Or the browser would drop it for a flight's, which is stopped sooner.
  animation.persist();
  return animation;
}

/**
 * Under a scaled element, what is fixed is placed against that, and no longer against the screen.
 * This calls `scale`, and puts all such things back where they were. Returns what it has set.
 */
export function pinFixed(holders: Element[], scale: () => Animation[]): Animation[] {
  const bars = findFixed()
    .filter((bar) => holders.some((holder) => holder !== bar && contains(holder, bar)))
    .filter((bar) => !matches(bar, TOP_LAYER))
    .map((bar) => ({ bar, box: rectOf(bar), style: styleOf(bar) }))
    .map(({ bar, box, style: { width, height } }) => ({ bar, box, width, height }));
  const scaled = scale();
  const atCorner = { left: 0, top: 0, right: "auto", bottom: "auto", margin: 0 };
  const sizes = bars.map(({ bar, width, height }) =>
    keepStyle(bar, { ...atCorner, width, height, maxWidth: "none", maxHeight: "none" }),
  );
  const shifts = bars.map(({ bar, box }) => {
    const { left, top } = rectOf(bar);
    return { left: `${box.left - left}px`, top: `${box.top - top}px` };
  });
  return [...scaled, ...sizes, ...bars.map(({ bar }, index) => keepStyle(bar, shifts[index]!))];
}
