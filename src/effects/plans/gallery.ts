"use client";

import { checkBlur, type Behind, type EffectOptions, type Plan, type Scene } from "../effect.js";
import { planShortFade } from "./fade.js";

/** Options of {@link pinterest} and {@link instagram}. */
export interface GalleryOptions extends EffectOptions {
  /** The gallery also recedes, and blurs by this many px. @default 0 */
  blur?: number;
}

const planGallery = (scene: Scene, behind: Behind): Plan =>
  scene.openTile?.(behind) ?? { ...planShortFade(), isFallback: true };

export const planPinterest = (scene: Scene, { blur }: GalleryOptions = {}): Plan =>
  planGallery(scene, { zooms: true, blur: checkBlur("pinterest", blur) });

export const planInstagram = (scene: Scene, { blur }: GalleryOptions = {}): Plan =>
  planGallery(scene, { zooms: false, blur: checkBlur("instagram", blur) });
