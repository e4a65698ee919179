import { unshadowed } from "../../dom/element.js";
import { sampleCurve } from "../../motion/curve.js";
import type { Style } from "../../motion/keyframes.js";
import type { SpringOptions } from "../../motion/options.js";
import type { Point } from "../../motion/rect.js";
import { courseOf } from "../course.js";

/** Where something is drawn, from its place, and how fast it moves, in px and px per second. */
export interface Drift {
  offset: Point;
  velocity: Point;
}

/** Something on its way to its place. */
export interface Glide {
  animation: Animation;
  duration: number;
  read(): Drift;
}

const ORIGIN: Point = { x: 0, y: 0 };

export const AT_REST: Drift = { offset: ORIGIN, velocity: ORIGIN };

/** The speed of the spring that stands for every push. A large one is sampled more exactly. */
const PUSH = 30;

/** Plays a spring on an element, from a drift to the offset `goal`. */
export function startGlide(
  element: Element,
  styleAt: (offset: Point) => Style,
  { offset, velocity }: Drift,
  {
    spring,
    goal = ORIGIN,
    composite,
  }: { spring?: SpringOptions; goal?: Point; composite?: CompositeOperation },
): Glide {
  // A spring is linear. So its motion is the sum of a return from rest, and of a push from its goal.
  const rest = courseOf(spring);
  const isPushed = Math.hypot(velocity.x, velocity.y) > 1;
  const push = isPushed ? courseOf(spring, [1, -PUSH]) : undefined;
  const duration = Math.max(rest.duration, push?.duration ?? 0);
  const offsetAt = (ms: number): Point => {
    const left = 1 - rest.at(ms);
    const pushed = push ? (1 - push.at(ms)) / PUSH : 0;
    return {
      x: goal.x + (offset.x - goal.x) * left + velocity.x * pushed,
      y: goal.y + (offset.y - goal.y) * left + velocity.y * pushed,
    };
  };

  const isPlain = !push && CSS.supports("animation-timing-function", "linear(0,1)");
  const keyframes = isPlain
    ? [styleAt(offset), styleAt(goal)]
    : sampleCurve({ duration, at: (ms) => ms / duration }, (_, share) => ({
        ...styleAt(offsetAt(share * duration)),
        offset: share,
      }));
  const easing = isPlain ? rest.easing : "linear";
  const animation = unshadowed(element).animate(keyframes, { duration, easing, composite });
  // A new animation would wait a frame to start, which shows as a hitch in a turn.
  if (push) animation.startTime = document.timeline.currentTime;

  return {
    animation,
    duration,
    read() {
      const ms = Number(animation.currentTime ?? duration);
      if (ms >= duration) return AT_REST;
      const [now, next] = [offsetAt(ms), offsetAt(ms + 1)];
      // In its first moment the sampled spring has not quite got the speed that it was given.
      const speed = { x: (next.x - now.x) * 1000, y: (next.y - now.y) * 1000 };
      return { offset: now, velocity: ms ? speed : velocity };
    },
  };
}
