import type { Gesture } from "../../core/config.js";
import { load } from "./load.js";
import type { SwipeTabsOptions } from "./options.js";

/** Lets a sideways drag anywhere on a page move to the tab beside it. */
export const swipeTabs = (options: SwipeTabsOptions): Gesture<"swipeTabs"> => ({
  name: "swipeTabs",
  load,
  options,
});
