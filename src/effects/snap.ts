import type { Effect } from "./effect.js";
import { planSnap, type SnapOptions } from "./plans/snap.js";

/** A very quick fade from one page through to the other, with a shift of a few pixels. */
export const snap = (options: SnapOptions = {}): Effect => ({
  name: "snap",
  plan: planSnap,
  options,
});
