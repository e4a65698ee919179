import { createBox } from "../dom/box.js";
import type { Show, Stage } from "../play/engine.js";
import { playEffectParts } from "../play/effect-parts.js";
import type { Annex } from "./annex.js";
import { pseudoOf, type GiveName } from "./part.js";

/**
 * Has the browser capture a frame for an effect's own boxes. Its picture is live, so they can move
 * inside it. Returns what plays them, once the transition is ready.
 */
export function prepareEffectParts(
  show: Show,
  annex: Annex,
  giveName: GiveName,
  stage: Stage,
): (() => void) | undefined {
  if (!show.effectParts.length) return;
  const frame = createBox({ ...show.frame, left: `${show.box.left}px`, top: `${show.box.top}px` });
  // With nothing at all to paint, Firefox goes on showing the last picture of it.
  frame.style.background = "linear-gradient(#00000001,#00000001) 0 0/1px 1px no-repeat";
  annex.element.append(frame);
  const part = giveName(frame);
  return () => {
    // It is the last on the level of the front page, and so lies over that and under the bars.
    stage.hold(document.documentElement, { zIndex: -1 }, pseudoOf(part, "group"));
    playEffectParts(frame, show, stage);
  };
}
