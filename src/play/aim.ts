import { styleOf } from "../dom/measure.js";
import { holds, rect, type Point, type Rect } from "../motion/rect.js";
import type { Show, Stage } from "./engine.js";

const numbersIn = (text: string): number[] => text.split(" ").map(parseFloat);

/** The place in a layer's own page that it shows at a point of the screen, if it shows there. */
function locate(animation: Animation, box: Rect, point: Point): Point | undefined {
  const { target, pseudoElement } = animation.effect as KeyframeEffect;
  const { transform, transformOrigin, clipPath, opacity } = styleOf(target!, pseudoElement!);
  const [originX = 0, originY = 0] = numbersIn(transformOrigin);
  const { x, y } = new DOMMatrix()
    .translate(box.left + originX, box.top + originY)
    .multiply(new DOMMatrix(transform))
    .translate(-box.left - originX, -box.top - originY)
    .inverse()
    .transformPoint(point);
  const insets = /^inset\((.*?)( round|\))/.exec(clipPath)?.[1] ?? "0";
  const [top = 0, right = top, bottom = top, left = right] = numbersIn(insets);
  const { width, height } = box;
  const shown = rect(box.left + left, box.top + top, width - left - right, height - top - bottom);
  return +opacity >= 0.5 && holds(shown, { x, y }) ? { x, y } : undefined;
}

/** Where on the new page, at rest, the user is pointing. Nothing if they see the old page there. */
export function aimAtNewPage(
  { tracks }: Stage,
  { box, layers }: Show,
  point: Point,
): Point | undefined {
  const [front, back] = [true, false].map((wanted) => {
    const track = tracks.find(({ layer }) => layer.front === wanted);
    return track && locate(track.animation, box, point);
  });
  return layers[1].front ? front : front ? undefined : back;
}
