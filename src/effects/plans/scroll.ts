"use client";

import { oneOf } from "../../errors.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";

/** Options of {@link scroll}. */
export interface ScrollOptions extends EffectOptions {
  /** The way that the pages move. @default "up" */
  direction?: "up" | "down";
}

export function planScroll({ box }: Scene, { direction }: ScrollOptions): Plan {
  const shift =
    oneOf("scroll() direction", direction ?? "up", ["up", "down"]) === "up"
      ? -box.height
      : box.height;
  return {
    old: (progress) => ({ transform: `translateY(${shift * progress}px)` }),
    new: (progress) => ({ transform: `translateY(${shift * (progress - 1)}px)` }),
  };
}
