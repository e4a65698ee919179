import { styleOf } from "../dom/measure.js";
import type { Storyboard } from "../layout/storyboard.js";
import { hasPoint, rect, type Point, type Rect } from "../motion/rect.js";
import type { Timeline } from "./timeline.js";

const numbersIn = (text: string): number[] => text.split(" ").map(parseFloat);

const NO_DEPTH = { m13: 0, m23: 0, m31: 0, m32: 0, m33: 1, m34: 0, m43: 0 };

/** Undoes the transform of a layer at `box`, for a point of the screen. */
function untransform(point: Point, box: Rect, style: CSSStyleDeclaration): Point {
  const [originX = 0, originY = 0] = numbersIn(style.transformOrigin);
  // The screen and the layer are both flat, so of a transform in depth only the perspective counts.
  const flat = Object.assign(new DOMMatrix(style.transform), NO_DEPTH);
  const { x, y, w } = new DOMMatrix()
    .translate(box.left + originX, box.top + originY)
    .multiply(flat)
    .translate(-box.left - originX, -box.top - originY)
    .inverse()
    .transformPoint(point);
  return { x: x / w, y: y / w };
}

/** The part of `box` that an `inset()` clip leaves. */
function clipBox(box: Rect, clipPath: string): Rect {
  const insets = /^inset\((.*?)( round|\))/.exec(clipPath)?.[1] ?? "0";
  const [top = 0, right = top, bottom = top, left = right] = numbersIn(insets);
  return rect(box.left + left, box.top + top, box.width - left - right, box.height - top - bottom);
}

/** Where on the new page, at rest, the user is pointing. Nothing if they see the old page there. */
export function aimAtNewPage(
  { animations }: Timeline,
  { box, layers }: Storyboard,
  point: Point,
): Point | undefined {
  /** The place in its own page that the front or back layer shows at the point, if it shows there. */
  const aimAtLayer = (front: boolean): Point | undefined => {
    const layer = animations.find(({ track }) => track.front === front);
    if (!layer) return;
    const { target, pseudoElement } = layer.animation.effect as KeyframeEffect;
    const style = styleOf(target as Element, pseudoElement);
    const place = untransform(point, box, style);
    if (Number(style.opacity) >= 0.5 && hasPoint(clipBox(box, style.clipPath), place)) return place;
  };
  const inFront = aimAtLayer(true);
  if (layers.new.front) return inFront;
  return inFront ? undefined : aimAtLayer(false);
}
