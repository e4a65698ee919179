import { intersect, rect, type Rect } from "../motion/rect.js";
import { matches } from "./element.js";
import { isViewport, lineage, rectOf, styleOf } from "./measure.js";
import { containsFixed } from "./paint-order.js";
import { radiiOf, TOP_LAYER, viewport } from "./screen.js";

/** What the ancestors of an element let show of it. */
export interface Clip {
  /** The viewport, cut down by every ancestor that clips. */
  open: Rect;
  /** The nearest rounded ancestor that clips, or else `open` with square corners. */
  frame: Rect;
  radii: number[];
  /** That ancestor. */
  owner?: Element;
}

/** How many px on screen one px of an element's layout is. Rounded sizes make it rough. */
function roughScaleOf(element: Element, box: Rect): number {
  const { offsetWidth = box.width } = element as Partial<HTMLElement>;
  return Math.abs(offsetWidth - box.width) > 1 ? box.width / offsetWidth : 1;
}

/** The box inside an element's borders and scrollbars. */
export function innerBoxOf(element: Element): Rect {
  const box = rectOf(element);
  const scale = roughScaleOf(element, box);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  return rect(
    box.left + clientLeft * scale,
    box.top + clientTop * scale,
    clientWidth * scale,
    clientHeight * scale,
  );
}

/** What an element lets show of its content, if it clips that. */
function frameOf(element: Element, style: CSSStyleDeclaration, open: Rect): Rect | undefined {
  const isContained = /paint|strict|content/.test(style.contain);
  const clipsX = isContained || style.overflowX !== "visible";
  const clipsY = isContained || style.overflowY !== "visible";
  if (!(clipsX || clipsY) || isViewport(element) || /^(inline|contents)$/.test(style.display))
    return;
  const inner = innerBoxOf(element);
  const { left, width } = clipsX ? inner : open;
  const { top, height } = clipsY ? inner : open;
  return rect(left, top, width, height);
}

/** Whether an ancestor is passed over by an element inside it that has this `position`. */
function isEscaped(style: CSSStyleDeclaration, position: string): boolean {
  if (position === "fixed") return !containsFixed(style);
  return position === "absolute" && style.position === "static" && !containsFixed(style);
}

export function clipOf(element: Element): Clip {
  let open = viewport({ lessScrollbar: true });
  let rounded: Omit<Clip, "open"> | undefined;
  let position = "static";
  for (const ancestor of lineage(element)) {
    const style = styleOf(ancestor);
    if (isEscaped(style, position)) continue;
    const frame = ancestor !== element && frameOf(ancestor, style, open);
    if (frame) {
      const scale = roughScaleOf(ancestor, rectOf(ancestor));
      const radii = radiiOf(ancestor).map((radius) => radius * scale);
      open = intersect(open, frame);
      if (!rounded && radii.some(Boolean)) rounded = { frame, radii, owner: ancestor };
    }
    position = style.position;
    if (position !== "static" && matches(ancestor, TOP_LAYER)) break;
  }
  return { open, frame: open, radii: [0], ...rounded };
}
