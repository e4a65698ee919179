import type { Effect } from "./effect.js";
import { planScroll, type ScrollOptions } from "./plans/scroll.js";

/** Both pages move one full height. */
export const scroll = (options: ScrollOptions = {}): Effect => ({
  name: "scroll",
  plan: planScroll,
  options,
});
