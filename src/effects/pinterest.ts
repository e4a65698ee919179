import type { Effect } from "./effect.js";
import { planPinterest, type GalleryOptions } from "./plans/gallery.js";

/**
 * The detail page opens out of the tapped tile, while the gallery zooms in step and fades.
 * Tags: `data-pinterest-gallery-key` and `data-pinterest-detail-key`.
 */
export const pinterest = (options: GalleryOptions = {}): Effect => ({
  name: "pinterest",
  plan: planPinterest,
  galleries: ["pinterest"],
  options,
});
