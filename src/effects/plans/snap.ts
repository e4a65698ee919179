"use client";

import { oneOf } from "../../errors.js";
import { swift } from "../../motion/tunings.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";
import { planBuiltIn, within } from "./built-in.js";
import type { TransitionDefinition } from "./defined.js";

/** Options of {@link snap}. */
export interface SnapOptions extends EffectOptions {
  /** The way that the pages move; mirrored under `dir="rtl"`. @default "left" */
  direction?: "left" | "right";
}

/** In px. */
const SHIFT = 8;
/** The share of the way at which the old page has gone, and the new one begins to show. */
const THROUGH = 0.5;

const snapBy = (shift: number): TransitionDefinition => ({
  old(progress) {
    const gone = within(progress, 0, THROUGH);
    return { transform: `translateX(${shift * gone}px)`, opacity: 1 - gone };
  },
  new(progress) {
    const come = within(progress, THROUGH, 1);
    return { transform: `translateX(${shift * (come - 1)}px)`, opacity: come };
  },
});

export function planSnap(scene: Scene, options: SnapOptions): Plan {
  const direction = oneOf("snap() direction", options.direction ?? "left", ["left", "right"]);
  const movesLeft = (direction === "left") !== scene.rtl;
  return { ...planBuiltIn(scene, snapBy(movesLeft ? -SHIFT : SHIFT), options), tuning: swift };
}
