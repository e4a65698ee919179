import { viewport } from "../dom/measure.js";
import type { Rect } from "../motion/rect.js";
import type { Stage } from "./engine.js";

/** A phone's address bar changes the window's height by less than this, in px. */
const TOOLBAR = 150;

/** Whether pictures that were taken at one size are wrong at another, give or take `slack` across. */
export const isResized = (before: Rect, now: Rect, slack = 0): boolean =>
  Math.abs(now.width - before.width) > slack || Math.abs(now.height - before.height) > TOOLBAR;

/** Ends a stage on whatever hides its pictures, or makes them the wrong size. */
export function endIfHiddenOrResized(stage: Stage): void {
  const size = viewport();
  for (const type of ["visibilitychange", "pagehide"]) stage.on(type, () => stage.end("hidden"));
  stage.on("resize", () => {
    if (isResized(size, viewport())) stage.end("resized");
  });
}
