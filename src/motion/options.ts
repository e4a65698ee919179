import { oneOf, reject } from "../errors.js";
import { brisk, type Tuning } from "./tunings.js";

/** A named stiffness and damping. */
export type SpringPreset = "default" | "gentle" | "wobbly" | "stiff" | "slow" | "molasses";

/** A physical spring. Fields that are left out keep the effect's default. */
export interface SpringPhysics {
  stiffness?: number;
  damping?: number;
  /** Alias of `stiffness`. */
  tension?: number;
  /** Alias of `damping`. */
  friction?: number;
  /** @default 1 */
  mass?: number;
  /** Starting speed, in progress per second. @default 0 */
  velocity?: number;
  /** Stop on first reaching the target, instead of overshooting. @default false */
  clamp?: boolean;
  /** How near the target counts as rest, in progress. @default 0.001 */
  precision?: number;
  /** Draw a second spring that chases the first, with this ratio of its stiffness (`true` is 1). */
  doubleSpring?: boolean | number;
}

/** The timed alternative to a spring. */
export interface SpringTiming {
  /** In milliseconds. */
  duration: number;
  /** A CSS easing, or a function from time to progress, both 0 to 1. @default "ease" */
  easing?: string | ((time: number) => number);
}

/** How progress moves from 0 to 1. */
export type SpringOptions = SpringPreset | SpringPhysics | SpringTiming;

/** A checked spring with every field filled in. */
export interface Physics {
  stiffness: number;
  damping: number;
  mass: number;
  velocity: number;
  precision: number;
  clamp: boolean;
  /** The follower's share of the stiffness; 0 for a single spring. */
  ratio: number;
}

export type ResolvedSpring = Physics | Required<SpringTiming>;

export const presets: Record<SpringPreset, Tuning> = {
  default: [170, 26],
  gentle: [120, 14],
  wobbly: [180, 12],
  stiff: [210, 20],
  slow: [280, 60],
  molasses: [280, 120],
};

function amount(field: string, value: unknown, bound: "" | " > 0" | " >= 0"): number {
  const number = value as number;
  return Number.isFinite(number) && (!bound || number > 0 || (!number && bound === " >= 0"))
    ? number
    : reject(`spring.${field}`, `a finite number${bound}`, value);
}

/** Checks the user's `spring` and merges it over an effect's default. */
export function resolveSpring(
  options: SpringOptions | undefined = {},
  base: Tuning = brisk,
): ResolvedSpring {
  if (typeof options === "string") {
    return resolveSpring({}, presets[oneOf("spring", options, Object.keys(presets)) as "default"]);
  }
  if (!options || typeof options !== "object") reject("spring", "a preset or an object", options);
  const given = options as SpringPhysics & Partial<SpringTiming>;
  if ((given.duration ?? given.easing) !== undefined) {
    return {
      duration: amount("duration", given.duration, " >= 0"),
      easing: given.easing ?? "ease",
    };
  }
  const ratio = given.doubleSpring ?? 0;
  return {
    stiffness: amount("stiffness", given.stiffness ?? given.tension ?? base[0], " > 0"),
    damping: amount("damping", given.damping ?? given.friction ?? base[1], " >= 0"),
    mass: amount("mass", given.mass ?? 1, " > 0"),
    velocity: amount("velocity", given.velocity ?? 0, ""),
    precision: amount("precision", given.precision ?? 0.001, " > 0"),
    clamp: !!given.clamp,
    ratio: amount("doubleSpring", typeof ratio === "boolean" ? +ratio : ratio, " >= 0"),
  };
}
