// What is asked of the screen and of its elements once a transition is to play.
import { rect, type Rect } from "../motion/rect.js";
import { measuringUnit, rectOf, styleOf } from "./measure.js";

export function viewport({ lessScrollbar = false } = {}): Rect {
  const unit = measuringUnit();
  const width = lessScrollbar && unit === 1 ? document.documentElement.clientWidth : innerWidth;
  return rect(0, 0, width / unit, innerHeight / unit);
}

/** Matches what is drawn above the document: an open modal dialog or popover. */
export const TOP_LAYER = ":is(:modal,:popover-open)";

/** The inner corners of an element in pixels, in the order of the `border-radius` shorthand. */
export function radiiOf(element: Element): number[] {
  const { width, height } = rectOf(element);
  const [horizontal = ""] = styleOf(element).borderRadius.split(" /");
  return horizontal.split(" ").map((text) => {
    const radius = (parseFloat(text) || 0) * (text.endsWith("%") ? width / 100 : 1);
    return Math.max(0, Math.min(radius, width, height) - element.clientTop);
  });
}

/** Whether an element has a background of its own. */
export function isPainted(element: Element, pseudo?: string): boolean {
  const { backgroundColor, backgroundImage } = styleOf(element, pseudo);
  return backgroundColor !== "rgba(0, 0, 0, 0)" || backgroundImage !== "none";
}

/** Whether the browser keeps the CSS of view transitions when it parses a sheet. */
export const parsesNames = (): boolean => CSS.supports("view-transition-name:a");

export function hasColumns(element: Element): boolean {
  const { columnCount, columnWidth } = styleOf(element);
  return columnCount !== "auto" || columnWidth !== "auto";
}

/** The nearest length that is a whole number of the screen's pixels. */
export const snap = (length: number): number =>
  Math.round(length * devicePixelRatio) / devicePixelRatio;

export const prefersReducedMotion = (): boolean => matchMedia("(prefers-reduced-motion)").matches;
