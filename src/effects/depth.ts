import type { Effect } from "./effect.js";
import { planDepth, type DepthOptions } from "./plans/depth.js";

/** The old page grows a little as it fades, and then the new one grows into place. */
export const depth = (options: DepthOptions = {}): Effect => ({
  name: "depth",
  plan: planDepth,
  options,
});
