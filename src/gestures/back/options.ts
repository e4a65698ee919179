/** Options of `swipeBack`. */
export interface SwipeBackOptions {
  /** A function is asked as each page is left, and at each press. @default true */
  enabled?: boolean | (() => boolean);
  /** The width of the strip in which a swipe starts, in px. @default 32 */
  edge?: number;
}
