import type { Rect } from "../src/motion/rect.js";

/** A live element and its clone. */
export interface Copy {
  live: Element;
  clone: Element;
  /** Where the live element was on screen. */
  box: Rect;
  children: Copy[];
  pinned?: boolean;
  /** Its clone is not displayed. */
  isLeftOut?: boolean;
}
