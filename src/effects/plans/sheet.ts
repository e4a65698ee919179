"use client";

import { oneOf } from "../../errors.js";
import {
  appear,
  checkBlur,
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

export function planSheet({ box }: Scene, { direction, blur }: SheetOptions): Plan {
  const pixels = checkBlur("sheet", blur);
  const enter: Plan = {
    old: (progress) => ({
      transform: `scale(${receded(progress)})`,
      filter: `brightness(${1 - progress / 5}) ${pixels ? blurred(pixels * progress) : ""}`,
    }),
    new: (progress) => ({
      transform: `translateY(${box.height * (1 - progress)}px)`,
      boxShadow: "0 0 24px #0003",
      // The shadow lies inside the box before the page does.
      opacity: appear(progress),
    }),
  };
  return oneOf("sheet() direction", direction ?? "enter", ["enter", "exit"]) === "exit"
    ? reversePlan(enter)
    : enter;
}
