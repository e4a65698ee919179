"use client";

import { oneOf } from "../../errors.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";

/** Options of {@link axis}. */
export interface AxisOptions extends EffectOptions {
  /** @default "x" */
  axis?: "x" | "y" | "z";
}

const SHIFT = 30;
/** The share of the way at which the old page has gone, and the new one begins to show. */
const THROUGH = 0.35;

export function planAxis({ rtl }: Scene, options: AxisOptions): Plan {
  const axis = oneOf("axis() axis", options.axis ?? "x", ["x", "y", "z"]);
  /** The transform of a page that is ahead of its rest (1), or past it (-1). */
  const away = (share: number, zoom: number): string =>
    axis === "z"
      ? `scale(${1 - zoom * share})`
      : `translate${axis.toUpperCase()}(${SHIFT * share * (rtl && axis === "x" ? -1 : 1)}px)`;
  return {
    old: (progress) => ({
      transform: away(-progress, 0.1),
      opacity: Math.max(0, 1 - progress / THROUGH),
    }),
    new: (progress) => ({
      transform: away(1 - progress, 0.2),
      opacity: Math.max(0, (progress - THROUGH) / (1 - THROUGH)),
    }),
  };
}
