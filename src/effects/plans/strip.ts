"use client";

import type { EffectOptions, Plan, Scene } from "../effect.js";
import { planBuiltIn } from "./built-in.js";
import type { PagePose, TransitionDefinition } from "./defined.js";

/** How far a page has turned when it is one place away, in degrees. */
const ANGLE = 20;
/** The distance between two places, and that of the eye, in widths of a page. */
const PITCH = 1.05;
const PERSPECTIVE = 2;

/** A page on the strip, which starts some places from the middle and moves one place back. */
const startingAt =
  (start: number): PagePose =>
  (progress, { width, rtl }) => {
    const place = (start - progress) * (rtl ? -1 : 1);
    const moves = `translateX(${PITCH * width * place}px) rotateY(${ANGLE * place}deg)`;
    return { transform: `perspective(${PERSPECTIVE * width}px) ${moves}` };
  };

const strip: TransitionDefinition = {
  old: /* @__PURE__ */ startingAt(0),
  new: /* @__PURE__ */ startingAt(1),
};

export const planStrip = (scene: Scene, options: EffectOptions): Plan => ({
  ...planBuiltIn(scene, strip, options),
  tuning: [200, 28],
});
