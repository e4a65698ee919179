import type { Effect, EffectOptions } from "./effect.js";
import { planRotate } from "./plans/rotate.js";

/** A flat spin, in which the new page takes over half way. */
export const rotate = (options: EffectOptions = {}): Effect => ({
  name: "rotate",
  plan: planRotate,
  options,
});
