import { unshadowed } from "../dom/element.js";
import { prefersReducedMotion } from "../dom/screen.js";
import { attempt, reject } from "../errors.js";
import { sampleCurve } from "../motion/curve.js";
import type { Pose } from "../motion/keyframes.js";
import { mix } from "../motion/mix.js";
import { swift } from "../motion/tunings.js";
import type { Start } from "../motion/turn.js";
import { courseOf } from "./course.js";
import { animateFollower, followersOf } from "./followers.js";
import { overOwnStyle } from "./own-style.js";
import {
  straight,
  straightPoses,
  type Flight,
  type Launch,
  type Moment,
  type Phase,
} from "./phase.js";
import { everyFrame } from "./ticker.js";

/** The flight of each element that is still the app's: an entrance, or what a finger has begun. */
export const liveFlights = /* @__PURE__ */ new WeakMap<Element, Flight>();

/** Stops such a flight, so that the next can go on from where it was. */
export function takeOver(element: Element): Moment | undefined {
  const flight = liveFlights.get(element);
  liveFlights.delete(element);
  return flight?.stop();
}

export const shortFade = /* @__PURE__ */ straight((opacity) => ({ opacity }));

/** Under reduced motion a short fade stands in for every style but opacity, and ticks jump. */
export function withoutMotion(phase: Phase, target: number): Phase {
  const { css, tick } = phase;
  const moves = css && Object.keys(css(0)).some((name) => name !== "opacity");
  return {
    ...phase,
    tick: tick && (() => tick(target)),
    ...((moves || !css) && {
      css: css && shortFade,
      spring: { stiffness: swift[0], damping: swift[1] },
    }),
  };
}

/**
 * Plans a phase up to the progress `goal`, or nothing if it has nothing to show. This only reads
 * from the page, and its result only writes, so that any number of elements can share one layout.
 */
export function planFlight(
  element: Element,
  given: Phase,
  goal: number,
  from?: Moment,
): Launch | undefined {
  if (Object(given) !== given) reject("the result of in and out", "an object", given);
  const phase = prefersReducedMotion() ? withoutMotion(given, goal) : given;
  const { tick, onStart, onEnd } = phase;
  if (!phase.css && !tick) {
    onStart?.();
    return void onEnd?.();
  }
  const css = from?.css ?? phase.css;
  const delay = from ? 0 : (phase.delay ?? 0);
  if (!Number.isFinite(delay) || delay < 0) reject("delay", "a finite number >= 0", delay);
  const origin = goal === 1 || (goal > 0 && (from?.progress ?? 0) <= goal) ? 0 : 1;
  const toProgress = (way: number): number => mix(origin, goal, way);
  const span = goal - origin;
  const place: Start | undefined = from && [(from.progress - origin) / span, from.velocity / span];
  const course = courseOf(phase.spring, place);

  let keyframes: Keyframe[] = [];
  let easing = "linear";
  if (css) {
    const over = overOwnStyle(element, css(0));
    const pose: Pose = (way) => over(css(toProgress(way)));
    // With an element's own matrix in the list, WebKit blends the whole list as one matrix.
    const exact = straightPoses.has(css) && !`${pose(0).transform}`.includes("matrix");
    if (exact && CSS.supports("animation-timing-function", "linear(0,1)")) {
      keyframes = [pose(0), pose(1)];
      easing = course.easing;
    } else keyframes = sampleCurve(course, (way, offset) => ({ ...pose(way), offset }));
  }

  const following = followersOf(element).map((follower) => ({
    follower,
    frames: sampleCurve(course, (way, offset) => ({ ...follower.pose(toProgress(way)), offset })),
  }));

  return (landed) => {
    const timing = { duration: course.duration, delay, fill: "both" } as const;
    // With no keyframes it is still the clock.
    const animation = unshadowed(element).animate(keyframes, { ...timing, easing });
    const followers = following.map(({ follower, frames }) =>
      animateFollower(follower, frames, timing),
    );
    // A new animation would wait a frame to start, which shows as a hitch in a turn.
    for (const each of from ? [animation, ...followers] : [])
      each.startTime = each.timeline!.currentTime;
    const elapsed = (): number => +(animation.currentTime ?? 0) - delay;
    const progressAt = (ms: number): number => toProgress(course.at(Math.max(0, ms)));

    let starts = 0;
    const start = (): void => void (starts++ || attempt(() => onStart?.()));
    const wait = delay && onStart ? unshadowed(element).animate(null, delay) : undefined;
    if (wait) wait.onfinish = start;
    else start();
    const stopTicking = tick && everyFrame(() => attempt(() => tick(progressAt(elapsed()))));

    const detach = (): void => {
      animation.onfinish = animation.oncancel = null;
      stopTicking?.();
      wait?.cancel();
    };
    animation.onfinish = animation.oncancel = () => {
      detach();
      start();
      attempt(() => tick?.(goal));
      landed();
      attempt(() => onEnd?.());
    };
    return {
      animation,
      followers,
      stop() {
        const ms = elapsed();
        detach();
        for (const each of [animation, ...followers]) each.cancel();
        const progress = progressAt(ms);
        return { progress, velocity: (progressAt(ms + 1) - progress) * 1000, css };
      },
    };
  };
}
