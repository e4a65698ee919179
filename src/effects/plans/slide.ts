"use client";

import { oneOf } from "../../errors.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";

/** Options of {@link slide}. */
export interface SlideOptions extends EffectOptions {
  /** The way that the pages move; mirrored under `dir="rtl"`. @default "left" */
  direction?: "left" | "right";
}

export function planSlide({ box, rtl }: Scene, { direction }: SlideOptions): Plan {
  const right = oneOf("slide() direction", direction ?? "left", ["left", "right"]) === "right";
  const shift = right === rtl ? -box.width : box.width;
  return {
    old: (progress) => ({ transform: `translateX(${shift * progress}px)` }),
    new: (progress) => ({ transform: `translateX(${shift * (progress - 1)}px)` }),
  };
}
