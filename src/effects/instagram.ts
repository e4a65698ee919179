import type { Effect } from "./effect.js";
import { planInstagram, type GalleryOptions } from "./plans/gallery.js";

/**
 * The detail page opens out of the tapped tile, over a still gallery.
 * Tags: `data-instagram-gallery-key` and `data-instagram-detail-key`.
 */
export const instagram = (options: GalleryOptions = {}): Effect => ({
  name: "instagram",
  plan: planInstagram,
  galleries: ["instagram"],
  options,
});
