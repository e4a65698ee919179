"use client";

import { oneOf } from "../../errors.js";
import { clamp } from "../../motion/mix.js";
import { LEAST_RADIUS } from "../../motion/rect.js";
import {
  appear,
  checkBlur,
  RAISED,
  reversePlan,
  type EffectOptions,
  type Plan,
  type Scene,
} from "../effect.js";
import { blurred, receded } from "./blur.js";

/** Options of {@link sheet}. */
export interface SheetOptions extends EffectOptions {
  /** `"exit"` is `"enter"` in reverse. @default "enter" */
  direction?: "enter" | "exit";
  /** How much the page behind blurs, in px. @default 0 */
  blur?: number;
}

/** In px. A page's corners are round for as long as it is off its place. */
const CORNER = 12;

export function planSheet({ box }: Scene, { direction, blur }: SheetOptions): Plan {
  const pixels = checkBlur("sheet", blur);
  const enter: Plan = {
    backdrop: "#000",
    old: (progress) => ({
      transform: `scale(${receded(progress)})`,
      clipPath: `inset(0px round ${Math.max(LEAST_RADIUS, CORNER * clamp(progress * 4))}px)`,
      // Less contrast dims a light page, and lifts a dark one off the black behind it.
      filter: `contrast(${1 - progress / 4}) brightness(${1 - progress / 12}) ${pixels ? blurred(pixels * progress) : ""}`,
    }),
    new: (progress) => ({
      transform: `translateY(${box.height * (1 - progress)}px)`,
      boxShadow: RAISED,
      borderRadius: `${CORNER * clamp((1 - progress) * 20)}px`,
      // The shadow lies inside the box before the page does.
      opacity: appear(progress),
    }),
  };
  return oneOf("sheet() direction", direction ?? "enter", ["enter", "exit"]) === "exit"
    ? reversePlan(enter)
    : enter;
}
