import { reject } from "../errors.js";
import type { Physics, ResolvedSpring } from "./options.js";

/** Progress over time: 0 at the start, and exactly 1 from `duration` on. */
export interface Curve {
  /** In milliseconds. */
  duration: number;
  at: (ms: number) => number;
}

/** Turns a CSS easing into a function, or returns nothing if it is not one. */
export type EasingReader = (css: string) => ((time: number) => number) | undefined;

/** Milliseconds between the samples that are handed to the browser. */
const SAMPLE_STEP = 10;
const LONGEST = 10_000;

/** The position at each millisecond, until the spring rests. */
function simulate(spring: Physics, start: number): number[] {
  const { stiffness, damping, mass, velocity, precision, clamp, ratio } = spring;
  const step = 0.001;
  const leader = { position: start, speed: velocity };
  const drawn = ratio ? { ...leader } : leader;
  // The trapezoidal rule: second order, and stable however stiff the spring is.
  const advance = (body: typeof leader, target: number, pull: number): void => {
    const drag = ((damping / 2 + (pull * step) / 4) * step) / mass;
    const speed =
      (body.speed * (1 - drag) + (step * pull * (target - body.position)) / mass) / (1 + drag);
    body.position += (step * (body.speed + speed)) / 2;
    body.speed = speed;
  };
  const moves = (body: typeof leader): boolean =>
    Math.abs(1 - body.position) > precision || Math.abs(body.speed) > precision * 20;

  const positions = [start];
  do {
    const before = leader.position;
    advance(leader, 1, stiffness);
    if (ratio) advance(drawn, (before + leader.position) / 2, stiffness * ratio);
  } while (
    positions.push(drawn.position) <= LONGEST &&
    !(clamp && drawn.position >= 1) &&
    (moves(drawn) || moves(leader))
  );
  return positions;
}

/** The curve of a checked spring. A physical one can `start` on its way. */
export function createCurve(spring: ResolvedSpring, read: EasingReader, start = 0): Curve {
  let duration: number;
  let inside: (ms: number) => number;
  if ("easing" in spring) {
    const { easing } = spring;
    const ease =
      (typeof easing === "function" ? easing : read(easing)) ??
      reject("spring.easing", "a CSS easing or a function", easing);
    duration = Math.min(spring.duration, LONGEST);
    inside = (ms) => ease(ms / duration);
  } else {
    const positions = simulate(spring, start);
    duration = positions.length - 1;
    inside = (ms) => positions[ms | 0]! * (1 - (ms % 1)) + positions[(ms | 0) + 1]! * (ms % 1);
  }
  return { duration, at: (ms) => (ms >= duration ? 1 : ms > 0 ? inside(ms) : start) };
}

/** Calls `take` along the curve, with the progress and the share of the time that has passed. */
export function sampleCurve<T>(curve: Curve, take: (progress: number, offset: number) => T): T[] {
  const samples = [take(curve.duration && curve.at(0), 0)];
  for (let ms = SAMPLE_STEP; ms < curve.duration; ms += SAMPLE_STEP) {
    samples.push(take(curve.at(ms), ms / curve.duration));
  }
  return [...samples, take(1, 1)];
}

const round = (value: number): number => +value.toFixed(4);

/** The curve as a CSS `linear()` easing. */
export const toEasing = (curve: Curve): string =>
  `linear(${sampleCurve(curve, (at, offset) => `${round(at)} ${round(offset * 100)}%`).join(", ")})`;
