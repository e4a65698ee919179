import type { Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { rectOf, styleOf } from "../dom/measure.js";

/** In px. The compositor may start to scroll a frame before the main thread hears of it. */
const MARGIN = 80;

/**
 * Chromium paints all that a captured element holds, however long. This cuts a long page down to
 * the screen, and returns the clip. It is for the old page only: on the new one, which is live, the
 * clip costs frames. A page of several elements stays whole, because a clip on each would change
 * how they are stacked. So does one with a transform, which may be on the move.
 */
export function trimPage({ pages }: View, stage: Stage): Animation | undefined {
  const [page] = pages;
  if (!page || pages.length > 1) return;
  const { left, top, height } = rectOf(page);
  const { clipPath, transform, translate, scale } = styleOf(page);
  const plain = [clipPath, transform, translate, scale].every((value) => value === "none");
  if (!plain || height < 2 * innerHeight) return;
  // Measured from the top left, because the page may grow or shrink. The sides are bounded too:
  // under a clip that reaches far beyond them, Chromium captures nothing.
  const area = [-left - MARGIN, -top - MARGIN, innerWidth + 2 * MARGIN, innerHeight + 2 * MARGIN];
  const clip = stage.hold(page, { clipPath: `xywh(${area.join("px ")}px)` });
  // A move would bring the cut into view.
  stage.on("scroll", () => {
    const now = rectOf(page);
    if (now.left !== left || now.top !== top) clip.cancel();
  });
  return clip;
}
