// An element is moved in px of its own, which a scaled or zoomed ancestor makes larger on screen.
import { legacyZoomOf, lineage, styleOf } from "../dom/measure.js";
import { scaleOf } from "../dom/scale.js";
import { zoomOf } from "../dom/transform.js";
import { rect, type Point, type Rect } from "../motion/rect.js";

/** The zoom that a WebKit without `currentCSSZoom` takes out of an element's measures. */
const hiddenZoomOf = (element: Element): number =>
  lineage(element).reduce((zoom, each) => zoom * legacyZoomOf(each), 1);

/** An element's box in the px of the screen, which are those of a pointer. */
export function screenBoxOf(element: Element): Rect {
  const { left, top, width, height } = element.getBoundingClientRect();
  const zoom = hiddenZoomOf(element);
  // That WebKit takes the scroll offset off as if it were in zoomed px too.
  const error = zoom - 1;
  return rect(
    left * zoom + scrollX * error,
    top * zoom + scrollY * error,
    width * zoom,
    height * zoom,
  );
}

/** How many px on screen one px of an element's layout is. */
export function unitOf(element: Element): Point {
  const { x, y } = scaleOf(element);
  const zoom = zoomOf(element) * hiddenZoomOf(element);
  return { x: x * zoom || 1, y: y * zoom || 1 };
}

/** The same for a shift that goes ahead of the element's own `transform`. */
export function shiftUnitOf(element: Element): Point {
  const { x, y } = unitOf(element);
  const { a, d } = new DOMMatrix(styleOf(element).transform);
  return { x: x / (a || 1), y: y / (d || 1) };
}
