import { contains } from "../dom/element.js";

/** Whether an animation is moving something, and is going to stop by itself. */
export function isEntrance({ effect, playState }: Animation): boolean {
  if (playState !== "running" || !(effect instanceof KeyframeEffect)) return false;
  return (
    effect.getComputedTiming().endTime !== Infinity &&
    effect.getKeyframes().some((frame) => frame.transform ?? frame.translate ?? frame.scale)
  );
}

/** A time at which an animation leaves things as its end will. At the end itself it would finish. */
function timeLikeEndOf(effect: AnimationEffect): number {
  const { fill, delay = 0, endTime } = effect.getComputedTiming();
  // Even the last bit of a transform holds the fixed elements inside it.
  return fill === "none" ? Math.min(0, delay) - 1 : Number(endTime) - 0.1;
}

/** Calls `read` with the pages' own animations at their ends, and then lets those go on. */
export function whileSettled<T>(pages: Element[], read: () => T): T {
  const animations = pages.length ? document.getAnimations() : [];
  const entrances = animations.flatMap((animation) => {
    const { currentTime, playbackRate, effect } = animation;
    const isInPage = pages.some((page) => contains(page, (effect as KeyframeEffect).target));
    if (!isInPage || !isEntrance(animation) || typeof currentTime !== "number") return [];
    return { animation, currentTime, playbackRate, end: timeLikeEndOf(effect!) };
  });
  for (const { animation, end } of entrances) {
    // One that is still to start holds the fixed elements too, unless it stands still.
    animation.playbackRate = 0;
    animation.currentTime = end;
  }
  try {
    return read();
  } finally {
    for (const { animation, currentTime, playbackRate } of entrances) {
      animation.currentTime = currentTime;
      animation.playbackRate = playbackRate;
    }
  }
}
