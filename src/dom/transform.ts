import { splitValue, toPixels } from "./css-value.js";
import { matches } from "./element.js";
import { hasTransform } from "./paint-order.js";
import { lineage, styleOf, TOP_LAYER } from "./measure.js";

/** What `translate`, `rotate`, `scale` and `transform` come to, on a box of some size. */
export function matrixOf(style: CSSStyleDeclaration, width = 0, height = 0): DOMMatrix {
  if (!hasTransform(style)) return new DOMMatrix();
  const [x, y] = splitValue(style.translate, " ");
  const degrees = parseFloat(style.rotate.split(" ").at(-1) ?? "") || 0;
  const [scaleX = 1, scaleY = scaleX] =
    style.scale === "none" ? [] : style.scale.split(" ").map(Number);
  return new DOMMatrix()
    .translate(toPixels(x, width), toPixels(y, height))
    .rotate(degrees)
    .scale(scaleX, scaleY)
    .multiply(new DOMMatrix(style.transform));
}

/** Whether a matrix leaves a box anything but a box that is the same way up. */
export const turns = ({ a, b, c, d, is2D, m14, m24 }: DOMMatrix): boolean =>
  Math.abs(b) + Math.abs(c) > 1e-4 || a <= 0 || d <= 0 || (!is2D && !!(m14 || m24));

/** An element's `zoom`, with that of its ancestors, in browsers whose measured boxes include it. */
export const zoomOf = (element: Element): number =>
  (element as Partial<Element>).currentCSSZoom ?? 1;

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
