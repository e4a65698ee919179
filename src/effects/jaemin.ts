import type { Effect, EffectOptions } from "./effect.js";
import { planJaemin } from "./plans/jaemin.js";

/** The new page grows from a tilted speck in the centre, slowly and then fast. */
export const jaemin = (options: EffectOptions = {}): Effect => ({
  name: "jaemin",
  plan: planJaemin,
  options,
});
