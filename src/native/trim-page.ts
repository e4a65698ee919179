import type { Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { rectOf, styleOf } from "../dom/measure.js";

/**
 * Chromium paints all that a captured element holds, however long. This cuts a long page down to
 * the screen and one more on each side, which is room for it to coast. A page of several elements
 * stays whole, because a clip on each would change how they are stacked.
 */
export function trimPage({ pages: [page, another] }: View, stage: Stage): Animation | undefined {
  if (!page || another) return;
  const { left, top, height } = rectOf(page);
  if (height < 4 * innerHeight || styleOf(page).clipPath !== "none") return;
  // Measured from the top left, because the page may grow or shrink. The sides are bounded too:
  // under a clip that reaches far beyond them, Chromium captures nothing.
  const area = `${-left - innerWidth}px ${-top - innerHeight}px ${3 * innerWidth}px ${3 * innerHeight}px`;
  return stage.hold(page, { clipPath: `xywh(${area})` });
}
