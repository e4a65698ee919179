import type { Effect } from "./effect.js";
import { planDefined, type TransitionDefinition } from "./plans/defined.js";

/** An effect of your own. It gets both engines, its reverse, interruption and reduced motion. */
export const defineTransition = (options: TransitionDefinition): Effect => ({
  name: "custom",
  plan: planDefined,
  options: { ...options },
});
