import type { Stage } from "./engine.js";

/** A phone's address bar changes the window's height by less than this, in px. */
const TOOLBAR = 150;

interface Size {
  width: number;
  height: number;
}

/** Whether pictures that were taken at one size are wrong at another. */
export const isResized = (before: Size, now: Size): boolean =>
  now.width !== before.width || Math.abs(now.height - before.height) > TOOLBAR;

const windowSize = (): Size => ({ width: innerWidth, height: innerHeight });

/** Ends a stage on whatever hides its pictures, or makes them the wrong size. */
export function endOnUpset(stage: Stage): void {
  const size = windowSize();
  stage.on("visibilitychange", stage.end);
  stage.on("pagehide", stage.end);
  stage.on("resize", () => isResized(size, windowSize()) && stage.end());
}
