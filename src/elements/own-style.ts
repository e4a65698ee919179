import { unshadowed } from "../dom/element.js";
import { styleOf } from "../dom/measure.js";
import { zoomOf } from "../dom/transform.js";
import type { Style } from "../motion/keyframes.js";

/** Firefox reports the shift of a transform with the zoom in it, and would apply that again. */
function withoutZoom(element: Element, transform: string): string {
  if (!transform || zoomOf(element) === 1) return transform;
  const trial = unshadowed(element).animate(
    { transform: ["translate(100px)", "translate(100px)"] },
    { fill: "both" },
  );
  const zoom = new DOMMatrix(styleOf(element).transform).e / 100;
  trial.cancel();
  const matrix = new DOMMatrix(transform);
  return String(Object.assign(matrix, { e: matrix.e / zoom, f: matrix.f / zoom }));
}

/**
 * Reads the element's own opacity, transform and filter, and returns a function that lays a style
 * over them. `composite: "add"` would do much the same, but keeps an animation off the compositor.
 */
export function overOwnStyle(element: Element, sample: Style): (style: Style) => Style {
  const computed = styleOf(element);
  // Reading a transform forces a layout, so only what the effect sets is read.
  const read = (name: "opacity" | "transform" | "filter"): string =>
    name in sample ? computed[name].replace(/^(none|1)$/, "") : "";
  const [opacity, transform, filter] = [
    read("opacity"),
    withoutZoom(element, read("transform")),
    read("filter"),
  ];
  const text = (value: string | number | undefined): string =>
    value === undefined || value === "none" ? "" : `${value}`;

  return (style) => ({
    ...style,
    ...(opacity && { opacity: +(style.opacity ?? 1) * +opacity }),
    ...(filter && { filter: `${filter} ${text(style.filter)}` }),
    // A shift goes first, so that it is along the screen's axes however the element is turned. The
    // rest goes last, so that an element centred by a transform grows about its own middle.
    ...(transform && {
      transform: text(style.transform).replace(
        /^(?:\s*translate\w*\((?:[^()]|\([^()]*\))*\))*/,
        `$& ${transform} `,
      ),
    }),
  });
}
