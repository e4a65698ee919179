import { reject } from "../../errors.js";
import type { Pose } from "../../motion/keyframes.js";
import type { SpringOptions } from "../../motion/options.js";
import type { Tuning } from "../../motion/tunings.js";
import { straight, type ElementTransition, type Phase } from "../phase.js";

/** What every element effect takes. */
export interface ElementEffectOptions {
  /** Merged over the effect's default. */
  spring?: SpringOptions;
  /** Milliseconds to wait, on the way in and on the way out. @default 0 */
  delay?: number;
  /** The element's identity. */
  key?: string | number;
}

/** An element effect. It fits any element, and can be spread. */
export type ElementEffect = ElementTransition<Element> &
  Required<Pick<ElementTransition<Element>, "in" | "out">>;

export const finite = (field: string, value: number): number =>
  Number.isFinite(value) ? value : reject(field, "a finite number", value);

/** A length in pixels or with a unit of its own, scaled. */
export function lengthOf(field: string, value: number | string): (share: number) => string {
  const [, number, unit] =
    /^(-?[\d.]+(?:e[-+]?\d+)?)([a-z%]*)$/.exec(String(value)) ??
    reject(field, 'a number of pixels, or a length such as "50%"', value);
  return (share) => `${+number! * share}${unit || "px"}`;
}

/**
 * An effect that leaves as it came. `describe` checks the options and returns the pose. It is
 * called only when the effect plays, so that a mistake never breaks a render.
 */
export function defineEffect(
  { spring, delay, key }: ElementEffectOptions,
  describe?: (element: Element) => Pose,
  tuning?: Tuning,
): ElementEffect {
  const phase = (element: Element): Phase => ({
    css: describe && straight(describe(element)),
    delay,
    spring:
      tuning && typeof (spring ?? {}) === "object"
        ? { tension: tuning[0], friction: tuning[1], ...(spring as object) }
        : spring,
  });
  return { ...(key !== undefined && { key }), in: phase, out: phase };
}
