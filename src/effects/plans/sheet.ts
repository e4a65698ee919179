"use client";

import { oneOf } from "../../errors.js";
import { appear, reversePlan, type EffectOptions, type Plan, type Scene } from "../effect.js";

/** Options of {@link sheet}. */
export interface SheetOptions extends EffectOptions {
  /** `"exit"` is `"enter"` in reverse. @default "enter" */
  direction?: "enter" | "exit";
}

export function planSheet({ box }: Scene, { direction }: SheetOptions): Plan {
  const enter: Plan = {
    old: (progress) => ({
      transform: `scale(${1 - 0.06 * progress})`,
      filter: `brightness(${1 - progress / 5})`,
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
