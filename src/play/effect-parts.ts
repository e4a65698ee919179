import { createBox } from "../dom/box.js";
import type { Show, Stage } from "./engine.js";

/** Adds an effect's own boxes to a frame, and plays them. */
export function playEffectParts(frame: Element, { effectParts }: Show, stage: Stage): void {
  for (const track of effectParts) {
    const box = createBox({ width: "100%", height: "100%", boxSizing: "border-box", zIndex: 2 });
    stage.play(frame.appendChild(box), track);
  }
}
