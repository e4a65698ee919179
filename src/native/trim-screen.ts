import { rectOf, viewport } from "../dom/measure.js";
import { grow, relativeTo } from "../motion/rect.js";
import type { Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { findGlass } from "./glass.js";

/** In px. A phone's picture reaches under its address bar, and a scroll is heard of a frame late. */
const MARGIN = 200;

/**
 * Chromium paints all of a document that it captures, however long. This cuts a long one down to
 * the screen, until what it returns is cancelled.
 */
export function trimScreen(view: View, stage: Stage): Animation[] {
  const root = document.documentElement;
  if (root.scrollHeight < 2 * innerHeight) return [];
  // Under a clip, glass would not blur the canvas, and what lies on that would show through sharp.
  if (findGlass(view).length) return [];
  // The sides are bounded too: under a clip that reaches far beyond them, Chromium captures nothing.
  const { left, top, width, height } = relativeTo(grow(viewport(), MARGIN), rectOf(root));
  const clip = stage.hold(root, { clipPath: `xywh(${left}px ${top}px ${width}px ${height}px)` });
  stage.on("scroll", () => clip.cancel());
  return [clip];
}
