"use client";

import { oneOf } from "../../errors.js";
import {
  appear,
  RAISED,
  reversePlan,
  type EffectOptions,
  type Plan,
  type Scene,
} from "../effect.js";

/** Options of {@link drill}. */
export interface DrillOptions extends EffectOptions {
  /** `"exit"` is `"enter"` in reverse. @default "enter" */
  direction?: "enter" | "exit";
  /** Adds a cross-fade. @default false */
  opacity?: boolean;
}

export function planDrill({ box, rtl }: Scene, { direction, opacity }: DrillOptions): Plan {
  const width = rtl ? -box.width : box.width;
  const enter: Plan = {
    old: (progress) => ({
      transform: `translateX(${(-width * progress) / 4}px)`,
      filter: `brightness(${1 - progress / 10})`,
    }),
    new: (progress) => ({
      transform: `translateX(${width * (1 - progress)}px)`,
      boxShadow: RAISED,
      // The shadow lies inside the box before the page does.
      opacity: opacity ? Math.min(1, progress) : appear(progress),
    }),
  };
  return oneOf("drill() direction", direction ?? "enter", ["enter", "exit"]) === "exit"
    ? reversePlan(enter)
    : enter;
}
