import { sampleCurve } from "../../motion/curve.js";
import { turnCurve } from "../../motion/turn.js";
import { shareOf, timeOf } from "../../timeline/playback.js";
import type { Timeline } from "../../timeline/timeline.js";

/** How far a timeline's motion has come, and its speed, in shares of its way a second. */
export function readMotion({ storyboard, animations }: Timeline): {
  progress: number;
  speed: number;
} {
  const { curve } = storyboard!.motion!;
  const clock = animations[0]?.animation;
  const ms = shareOf(clock) * curve.duration;
  const rate = clock?.playState === "running" ? clock.playbackRate : 0;
  return { progress: curve.at(ms), speed: 1000 * rate * (curve.at(ms + 1) - curve.at(ms)) };
}

/**
 * Takes a motion back to its start on its own spring, from where it is and at its speed. The
 * animations keep their keyframes, and go through them backwards by an easing.
 */
export function playBackwards(timeline: Timeline): void {
  const { curve, spring } = timeline.storyboard!.motion!;
  const { progress, speed } = readMotion(timeline);
  const back = turnCurve({ ...spring, clamp: true }, [1 - progress, -speed]);
  const stops = sampleCurve(back, (done, offset) => {
    const share = timeOf(curve, Math.min(1, 1 - done)) / curve.duration;
    return `${Math.min(1, share)} ${offset * 100}%`;
  });
  timeline.hurriedBy = timeline.outcome = "given up";
  try {
    for (const { animation } of timeline.animations.filter(({ track }) => track.duration)) {
      animation.effect?.updateTiming({
        duration: back.duration,
        easing: `linear(${stops.join()})`,
      });
      animation.currentTime = 0;
      animation.play();
    }
  } catch {
    // This browser has no `linear()` easing.
    timeline.end("given up");
  }
}
