import type { Effect } from "./effect.js";
import { planDrill, type DrillOptions } from "./plans/drill.js";

/** The new page comes in on top from the trailing edge, and the old one gives way under it. */
export const drill = (options: DrillOptions = {}): Effect => ({
  name: "drill",
  plan: planDrill,
  options,
});
