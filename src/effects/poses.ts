import type { Effect } from "./effect.js";
import { planPoses, type PosesOptions } from "./plans/poses.js";

/** An opacity and a transform of your own for each state of a page. */
export const poses = (options: PosesOptions = {}): Effect => ({
  name: "poses",
  plan: planPoses,
  options,
});
