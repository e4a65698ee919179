import type { Effect } from "./effect.js";
import { planSlide, type SlideOptions } from "./plans/slide.js";

/** Both pages move one full width, edge to edge. */
export const slide = (options: SlideOptions = {}): Effect => ({
  name: "slide",
  plan: planSlide,
  options,
});
