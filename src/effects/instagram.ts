import type { Effect, EffectOptions } from "./effect.js";
import { planInstagram } from "./plans/gallery.js";

/**
 * The detail page opens out of the tapped tile, over a still gallery.
 * Tags: `data-instagram-gallery-key` and `data-instagram-detail-key`.
 */
export const instagram = (options: EffectOptions = {}): Effect => ({
  name: "instagram",
  plan: planInstagram,
  gallery: true,
  options,
});
