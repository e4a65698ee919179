"use client";

import type { EffectOptions, Plan, Scene } from "../effect.js";
import { planBuiltIn, within } from "./built-in.js";
import type { TransitionDefinition } from "./defined.js";

const turn = (share: number, rtl: boolean): string => `rotate(${(rtl ? -360 : 360) * share}deg)`;

/** Both pages make one whole turn together. The new one covers the old one from half way on. */
const spin: TransitionDefinition = {
  old: (progress, { rtl }) => ({
    transform: turn(progress, rtl),
    opacity: 1 - within(progress, 0.53, 0.56),
  }),
  new: (progress, { rtl }) => ({
    transform: turn(progress - 1, rtl),
    opacity: within(progress, 0.47, 0.53),
  }),
  spring: { duration: 700, easing: "ease-in-out" },
};

export const planRotate = (scene: Scene, options: EffectOptions): Plan =>
  planBuiltIn(scene, spin, options);
