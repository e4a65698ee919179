"use client";

import { oneOf } from "../../errors.js";
import { reversePlan, type EffectOptions, type Plan, type Scene } from "../effect.js";
import { planBuiltIn, within } from "./built-in.js";
import type { TransitionDefinition } from "./defined.js";

/** Options of {@link depth}. */
export interface DepthOptions extends EffectOptions {
  /** `"exit"` is `"enter"` in reverse. @default "enter" */
  direction?: "enter" | "exit";
}

const GROWTH = 0.05;
/** The share of the way at which the old page has gone, and the new one begins to show. */
const THROUGH = 0.5;

/** The old page fades while it grows by some share, and then the new one grows as it appears. */
const fadeThrough = (oldGrowth: number): TransitionDefinition => ({
  old(progress) {
    const gone = within(progress, 0, THROUGH);
    return { transform: `scale(${1 + oldGrowth * gone})`, opacity: 1 - gone };
  },
  new(progress) {
    const come = within(progress, THROUGH, 1);
    return { transform: `scale(${1 - GROWTH * (1 - come)})`, opacity: come };
  },
});

export function planDepth(scene: Scene, options: DepthOptions): Plan {
  const direction = oneOf("depth() direction", options.direction ?? "enter", ["enter", "exit"]);
  const enter = planBuiltIn(scene, fadeThrough(GROWTH), options);
  return direction === "exit" ? reversePlan(enter) : enter;
}

export const planSwap = (scene: Scene, options: EffectOptions): Plan =>
  planBuiltIn(scene, fadeThrough(0), options);
