import type { Gesture } from "../../core/config.js";
import { load } from "./load.js";
import type { SwipeBackOptions } from "./options.js";

/** Lets a drag from the leading edge play the last transition backwards, and go back. */
export const swipeBack = (options: SwipeBackOptions = {}): Gesture<"swipeBack"> => ({
  name: "swipeBack",
  load,
  options,
});
