import type { Point, Rect } from "../src/motion/rect.js";

/** A live element and its clone. */
export interface Copy {
  live: Element;
  clone: Element;
  /** Where the live element was on screen. */
  box: Rect;
  children: Copy[];
  pinned?: boolean;
  /** The scroll offset that the children of a pinned clone are placed for. */
  scroll?: Point;
  /** Its clone is not displayed. */
  isLeftOut?: boolean;
}
