import { styleOf } from "../dom/measure.js";
import { holds, rect, type Point, type Rect } from "../motion/rect.js";
import type { Show, Stage } from "./engine.js";

const numbersIn = (text: string): number[] => text.split(" ").map(parseFloat);

/** Undoes the transform of a layer at `box`, for a point of the screen. */
function untransform(point: Point, box: Rect, style: CSSStyleDeclaration): Point {
  const [originX = 0, originY = 0] = numbersIn(style.transformOrigin);
  const { x, y } = new DOMMatrix()
    .translate(box.left + originX, box.top + originY)
    .multiply(new DOMMatrix(style.transform))
    .translate(-box.left - originX, -box.top - originY)
    .inverse()
    .transformPoint(point);
  return { x, y };
}

/** The part of `box` that an `inset()` clip leaves. */
function clipBox(box: Rect, clipPath: string): Rect {
  const insets = /^inset\((.*?)( round|\))/.exec(clipPath)?.[1] ?? "0";
  const [top = 0, right = top, bottom = top, left = right] = numbersIn(insets);
  return rect(box.left + left, box.top + top, box.width - left - right, box.height - top - bottom);
}

/** Where on the new page, at rest, the user is pointing. Nothing if they see the old page there. */
export function aimAtNewPage(
  { tracks }: Stage,
  { box, layers }: Show,
  point: Point,
): Point | undefined {
  /** The place in its own page that the front or back layer shows at the point, if it shows there. */
  const aimAtLayer = (front: boolean): Point | undefined => {
    const track = tracks.find(({ layer }) => layer.front === front);
    if (!track) return;
    const { target, pseudoElement } = track.animation.effect as KeyframeEffect;
    const style = styleOf(target as Element, pseudoElement);
    const place = untransform(point, box, style);
    if (Number(style.opacity) >= 0.5 && holds(clipBox(box, style.clipPath), place)) return place;
  };
  const inFront = aimAtLayer(true);
  if (layers.new.front) return inFront;
  return inFront ? undefined : aimAtLayer(false);
}
