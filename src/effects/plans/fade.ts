"use client";

import { swift } from "../../motion/tunings.js";
import type { Plan } from "../effect.js";

/** Both layers are opaque, so fading the front one alone is a true cross-fade, with no dip. */
export const planFade = (): Plan => ({
  symmetric: true,
  old: () => ({}),
  new: (progress) => ({ opacity: progress }),
});

/** Plays under reduced motion, and where a gallery effect finds no pair. */
export const planShortFade = (): Plan => ({ ...planFade(), tuning: swift });
