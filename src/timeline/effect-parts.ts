import { createBox } from "../dom/ours.js";
import type { Storyboard } from "../layout/storyboard.js";
import type { Timeline } from "./timeline.js";

/** Adds an effect's own boxes to a frame, and plays them. */
export function playEffectParts(
  frame: Element,
  { effectParts }: Storyboard,
  timeline: Timeline,
): void {
  for (const track of effectParts) {
    const box = createBox({ width: "100%", height: "100%", boxSizing: "border-box", zIndex: 2 });
    timeline.play(frame.appendChild(box), track);
  }
}
