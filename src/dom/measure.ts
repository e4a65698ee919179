import { intersect, rect, type Rect } from "../motion/rect.js";

export const styleOf = (element: Element, pseudo?: string | null): CSSStyleDeclaration =>
  getComputedStyle(element, pseudo);

export const rectOf = (element: Element): Rect => element.getBoundingClientRect();

export const viewport = (): Rect => rect(0, 0, innerWidth, innerHeight);

export const isText = (node: Node | null): boolean => node instanceof Text && !!node.data.trim();

/** The element and its ancestors, from the inside out. */
export const lineage = (element: Element | null): Element[] =>
  element ? [element, ...lineage(element.parentElement)] : [];

/** The elements that have a box, with children standing in for `display: contents`. */
export const boxesOf = (elements: Iterable<Element>): Element[] =>
  [...elements].flatMap((element) => {
    const { display } = styleOf(element);
    if (display === "contents") return boxesOf(element.children);
    return display === "none" ? [] : element;
  });

/** The inner corners of an element in pixels, in the order of the `border-radius` shorthand. */
export function radiiOf(element: Element): number[] {
  const { width, height } = rectOf(element);
  const [horizontal = ""] = styleOf(element).borderRadius.split(" /");
  return horizontal.split(" ").map((text) => {
    const radius = (parseFloat(text) || 0) * (text.endsWith("%") ? width / 100 : 1);
    return Math.max(0, Math.min(radius, width, height) - element.clientTop);
  });
}

/** The overflow of the root, and of the body where the root has none, is the viewport's. */
const isViewport = (element: Element): boolean =>
  !element.parentElement ||
  (element === document.body && styleOf(element.parentElement).overflow === "visible");

/** An element other than the viewport that scrolls up and down. */
export const isPane = (element: Element): boolean =>
  !isViewport(element) &&
  /auto|scroll/.test(styleOf(element).overflowY) &&
  element.scrollHeight > element.clientHeight;

/** What the ancestors of an element let show of it. */
export interface Clip {
  /** The viewport, cut down by every ancestor that clips. */
  open: Rect;
  /** The nearest rounded ancestor that clips, or else `open` with square corners. */
  frame: Rect;
  radii: number[];
}

const containsFixed = ({ transform, contain }: CSSStyleDeclaration): boolean =>
  transform !== "none" || /paint|layout|strict|content/.test(contain);

export function clipOf(element: Element): Clip {
  const root = document.documentElement;
  let open = rect(0, 0, root.clientWidth, innerHeight);
  let rounded: Omit<Clip, "open"> | undefined;
  let fixed = false;
  for (const ancestor of lineage(element)) {
    const style = styleOf(ancestor);
    // A fixed element escapes its ancestors, up to one that is its containing block.
    if (fixed && containsFixed(style)) fixed = false;
    const clips = style.overflow !== "visible" || /paint|strict|content/.test(style.contain);
    if (ancestor !== element && clips && !fixed && !isViewport(ancestor)) {
      const { left, top } = rectOf(ancestor);
      const { clientLeft, clientTop, clientWidth, clientHeight } = ancestor;
      const frame = rect(left + clientLeft, top + clientTop, clientWidth, clientHeight);
      const radii = radiiOf(ancestor);
      open = intersect(open, frame);
      if (!rounded && radii.some(Boolean)) rounded = { frame, radii };
    }
    if (style.position === "fixed") fixed = true;
  }
  return { open, frame: open, radii: [0], ...rounded };
}

/** False in the simulated DOMs of unit tests, where everything happens at once. */
export const canAnimate = (): boolean => !!(document as Partial<Document>).getAnimations;

/** Whether an element has a background of its own. */
export function isPainted(element: Element): boolean {
  const { backgroundColor, backgroundImage } = styleOf(element);
  return backgroundColor !== "rgba(0, 0, 0, 0)" || backgroundImage !== "none";
}

/** Whether the browser keeps the CSS of view transitions when it parses a sheet. */
export const parsesNames = (): boolean => CSS.supports("view-transition-name:a");
