import { relativeTo, type Rect } from "../motion/rect.js";
import type { Stage } from "../play/engine.js";
import { pseudoOf, type Part } from "./part.js";

/** Gives a part's group another box than the `frame` of the show, and leaves its layer at that. */
export function reframe(part: Part, box: Rect, frame: Rect, stage: Stage): void {
  const root = document.documentElement;
  const { left, top, width, height } = relativeTo(box, frame);
  const group = { translate: `${left}px ${top}px`, width: `${width}px`, height: `${height}px` };
  const layer = {
    inset: `${-top}px auto auto ${-left}px`,
    width: `${frame.width}px`,
    height: `${frame.height}px`,
  };
  stage.hold(root, group, pseudoOf(part, "group"));
  stage.hold(root, layer, pseudoOf(part, "image-pair"));
}
