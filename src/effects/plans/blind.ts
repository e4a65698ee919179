"use client";

import { oneOf, reject } from "../../errors.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";
import { checkColour, easedWithin, planBuiltIn, within } from "./built-in.js";
import type { PagePose, TransitionDefinition } from "./defined.js";

/** Options of {@link blind}. */
export interface BlindOptions extends EffectOptions {
  /** The way that the slats lie. @default "horizontal" */
  direction?: "horizontal" | "vertical";
  /** How many slats there are. @default 10 */
  count?: number;
  /** @default "#000" */
  color?: string;
}

type Blind = Required<Omit<BlindOptions, "spring">>;

const MOST_SLATS = 100;
/** The stretch of the way in which the blind is shut. The pages change in the middle of it. */
const SHUT = 0.42;
const OPENING = 0.58;

/** A slat grows from one edge of its band until it fills it, and then shrinks to the other edge. */
const slatAt =
  (index: number, { direction, count, color }: Blind): PagePose =>
  (progress, { width, height, rtl }) => {
    const isUpright = direction === "vertical";
    const length = isUpright ? width : height;
    // Each reaches one px into the next band, or the page would show between two.
    const band = length / count + 1;
    const opened = easedWithin(progress, OPENING, 1);
    const share = easedWithin(progress, 0, SHUT) - opened;
    const start = (length * index) / count + band * opened;
    const place = isUpright && rtl ? length - start - band * share : start;
    const axis = isUpright ? "X" : "Y";
    return {
      [isUpright ? "width" : "height"]: `${band}px`,
      background: color,
      transformOrigin: "0 0",
      transform: `translate${axis}(${place}px) scale${axis}(${share})`,
    };
  };

const defineBlind = (blind: Blind): TransitionDefinition => ({
  old: () => ({}),
  new: (progress) => ({ opacity: within(progress, 0.48, 0.52) }),
  parts: Array.from({ length: blind.count }, (_, index) => slatAt(index, blind)),
  spring: { duration: 700, easing: "linear" },
});

export function planBlind(scene: Scene, options: BlindOptions): Plan {
  const { direction = "horizontal", count = 10, color = "#000" } = options;
  oneOf("blind() direction", direction, ["horizontal", "vertical"]);
  if (!Number.isInteger(count) || count < 1 || count > MOST_SLATS) {
    reject("blind() count", `a whole number from 1 to ${MOST_SLATS}`, count);
  }
  checkColour("blind() color", color);
  return planBuiltIn(scene, defineBlind({ direction, count, color }), options);
}
