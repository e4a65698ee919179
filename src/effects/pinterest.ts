import type { Effect, EffectOptions } from "./effect.js";
import { planPinterest } from "./plans/gallery.js";

/**
 * The detail page opens out of the tapped tile, while the gallery zooms in step and fades.
 * Tags: `data-pinterest-gallery-key` and `data-pinterest-detail-key`.
 */
export const pinterest = (options: EffectOptions = {}): Effect => ({
  name: "pinterest",
  plan: planPinterest,
  gallery: true,
  options,
});
