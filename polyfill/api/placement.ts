import { matches } from "../../src/dom/element.js";
import { lineage, rectOf, styleOf } from "../../src/dom/measure.js";
import { TOP_LAYER } from "../../src/dom/screen.js";
import { matrixOf } from "../../src/dom/transform.js";
import type { Rect } from "../../src/motion/rect.js";

/** A box as a group has it: laid out at the screen's corner, and transformed about its centre. */
export interface Placement {
  width: number;
  height: number;
  matrix: DOMMatrix;
}

export const placeBox = ({ left, top, width, height }: Rect): Placement => ({
  width,
  height,
  matrix: new DOMMatrix().translate(left, top),
});

/** How an element and its ancestors turn, skew and scale it, as seen from the front. */
function distortionOf(element: Element): DOMMatrix {
  let whole = new DOMMatrix();
  for (const each of lineage(element)) {
    const { a, b, c, d } = matrixOf(styleOf(each));
    whole = new DOMMatrix([a, b, c, d, 0, 0]).multiply(whole);
    if (matches(each, TOP_LAYER)) break;
  }
  return whole;
}

export function placeElement(element: Element): Placement {
  const box = rectOf(element);
  const distortion = distortionOf(element);
  const { a, b, c, d } = distortion;
  const isFlat = Math.abs(a * d - b * c) < 1e-6;
  if (distortion.isIdentity || isFlat || !(element instanceof HTMLElement)) return placeBox(box);

  // These sizes are rounded, so they serve only where the measured ones cannot.
  const isTurned = Math.abs(b) + Math.abs(c) > 1e-4;
  const width = isTurned ? element.offsetWidth : box.width / Math.abs(a);
  const height = isTurned ? element.offsetHeight : box.height / Math.abs(d);
  const left = box.left + (box.width - width) / 2;
  const top = box.top + (box.height - height) / 2;
  return { width, height, matrix: new DOMMatrix().translate(left, top).multiply(distortion) };
}

/** What takes a picture of the screen into the box of a group that stands at a placement. */
export const screenToBox = ({ width, height, matrix }: Placement): DOMMatrix =>
  new DOMMatrix()
    .translate(width / 2, height / 2)
    .multiply(matrix.inverse())
    .translate(-width / 2, -height / 2);
