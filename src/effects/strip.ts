import type { Effect, EffectOptions } from "./effect.js";
import { planStrip } from "./plans/strip.js";

/** The pages pass by in perspective, as if on a curved strip. */
export const strip = (options: EffectOptions = {}): Effect => ({
  name: "strip",
  plan: planStrip,
  options,
});
