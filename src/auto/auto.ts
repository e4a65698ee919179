import type { Effect } from "../effects/effect.js";
import { createPicker, planAuto, type AutoOptions } from "./pick.js";

/**
 * Picks an effect for each page change from what the app already has: its gallery and hero tags,
 * its tab bar, the link that was followed, and how deep the two paths are.
 */
export const auto = (options: AutoOptions = {}): Effect => ({
  name: "auto",
  plan: planAuto,
  createPicker,
  galleries: ["pinterest", "instagram"],
  flies: "data-hero-key",
  options,
});
