import type { Effect } from "./effect.js";
import { planBlind, type BlindOptions } from "./plans/blind.js";

/** Slats close over the old page, and open on the new one. */
export const blind = (options: BlindOptions = {}): Effect => ({
  name: "blind",
  plan: planBlind,
  options,
});
