"use client";

import { LEAST_RADIUS } from "../../motion/rect.js";
import { appear, type EffectOptions, type Plan, type Scene } from "../effect.js";
import { easedWithin, planBuiltIn, within } from "./built-in.js";
import type { TransitionDefinition } from "./defined.js";

/** The speck's size as a share of the page's, and its tilt in degrees. */
const SPECK = 0.02;
const TILT = 45;

const growFromSpeck: TransitionDefinition = {
  // A page would not show on one of its own colour.
  old: (progress) => ({ filter: `brightness(${1 - 0.3 * within(progress, 0, 1)})` }),
  new(progress, { width, height, rtl }) {
    const grown = within(progress, 0, 1) ** 3;
    const askew = 1 - easedWithin(progress, 0.4, 1);
    const radius = Math.max(LEAST_RADIUS, (Math.min(width, height) / 4) * (1 - grown));
    return {
      transform: `rotate(${(rtl ? -TILT : TILT) * askew}deg) scale(${SPECK + (1 - SPECK) * grown})`,
      clipPath: `inset(0 round ${radius}px)`,
      opacity: appear(progress),
    };
  },
  spring: { duration: 900, easing: "cubic-bezier(0.25, 0.25, 0.6, 1)" },
};

export const planJaemin = (scene: Scene, options: EffectOptions): Plan =>
  planBuiltIn(scene, growFromSpeck, options);
