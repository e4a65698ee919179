import { matches } from "./element.js";
import { lineage, styleOf } from "./measure.js";
import { TOP_LAYER } from "./screen.js";
import { matrixOf } from "./transform.js";

/** Whether a matrix leaves a box anything but a box that is the same way up. */
export const turns = ({ a, b, c, d, is2D, m14, m24 }: DOMMatrix): boolean =>
  Math.abs(b) + Math.abs(c) > 1e-4 || a <= 0 || d <= 0 || (!is2D && !!(m14 || m24));

/** How much the transforms of an element and of its ancestors scale it by. */
export function scaleOf(element: Element): { x: number; y: number } {
  const scale = { x: 1, y: 1 };
  for (const each of lineage(element)) {
    const { a, d } = matrixOf(styleOf(each));
    scale.x *= a;
    scale.y *= d;
    if (matches(each, TOP_LAYER)) break;
  }
  return scale;
}
