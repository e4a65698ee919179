import type { Effect } from "./effect.js";
import { planAxis, type AxisOptions } from "./plans/axis.js";

/** Material's shared axis: a short shift, with one page fading out before the other fades in. */
export const axis = (options: AxisOptions = {}): Effect => ({
  name: "axis",
  plan: planAxis,
  options,
});
