import type { Effect, EffectOptions } from "./effect.js";
import { planSwap } from "./plans/depth.js";

/** The old page fades, and then the new one grows into place. */
export const swap = (options: EffectOptions = {}): Effect => ({
  name: "swap",
  plan: planSwap,
  options,
});
