import { splitValue, toPixels } from "./css-value.js";
import { hasTransform } from "./paint-order.js";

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

/** An element's `zoom`, with that of its ancestors, in browsers whose measured boxes include it. */
export const zoomOf = (element: Element): number =>
  (element as Partial<Element>).currentCSSZoom ?? 1;
