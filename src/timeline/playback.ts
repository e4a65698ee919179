import type { Curve } from "../motion/curve.js";
import type { Timeline } from "./timeline.js";

/** How finely `seek` looks for a progress, in ms. */
const SEEK_STEP = 0.1;

/** How far an animation has come, from 0 to 1. */
export const shareOf = (animation: Animation | undefined): number =>
  animation?.effect?.getComputedTiming().progress ?? 0;

/** A transition that the next navigation is waiting for is not to be held up. */
const animationsOf = (timeline: Timeline | undefined): Animation[] =>
  !timeline || timeline.hurriedBy ? [] : timeline.animations.map(({ animation }) => animation);

export function pause(timeline: Timeline | undefined): void {
  for (const animation of animationsOf(timeline)) {
    const { currentTime } = animation;
    animation.pause();
    // Or it would go on until the next frame.
    animation.currentTime = currentTime;
  }
}

export function resume(timeline: Timeline | undefined): void {
  for (const animation of animationsOf(timeline)) {
    // To play one that is at its end would rewind it.
    if (shareOf(animation) === 1) animation.finish();
    else animation.play();
  }
}

/** When a curve first reaches a progress, in ms. */
export function timeOf(curve: Curve, progress: number): number {
  let ms = progress === 1 ? curve.duration : 0;
  while (ms < curve.duration && curve.at(ms) < progress) ms += SEEK_STEP;
  return ms;
}

export function seek(timeline: Timeline | undefined, progress: number): void {
  const curve = timeline?.storyboard?.motion?.curve;
  if (!curve) return;
  const ms = timeOf(curve, progress);
  for (const animation of animationsOf(timeline)) animation.currentTime = ms;
}

export function progressOf(timeline: Timeline | undefined): number {
  const curve = timeline?.storyboard?.motion?.curve;
  return curve ? curve.at(shareOf(timeline.animations[0]?.animation) * curve.duration) : 1;
}
