import type { Gesture } from "../../rules/config.js";
import { load } from "./load.js";

/** Options of `swipeBack`. */
export interface SwipeBackOptions {
  /** A function is asked as each page is left, and at each press. @default true */
  enabled?: boolean | (() => boolean);
  /** The width of the strip in which a swipe starts, in px. @default 32 */
  edge?: number;
}

/** Lets a drag from the leading edge play the last transition backwards, and go back. */
export const swipeBack = (options: SwipeBackOptions = {}): Gesture<"swipeBack"> => ({
  name: "swipeBack",
  load,
  options,
});
