/** Whether an animation is moving something, and is going to stop by itself. */
export function isEntrance({ effect, playState }: Animation): boolean {
  if (playState !== "running" || !(effect instanceof KeyframeEffect)) return false;
  return (
    effect.getComputedTiming().endTime !== Infinity &&
    effect.getKeyframes().some((frame) => frame.transform ?? frame.translate ?? frame.scale)
  );
}

/** Calls `read` with the pages' own animations at their ends, and then lets those go on. */
export function whileSettled<T>(pages: Element[], read: () => T): T {
  const animations = pages.length ? document.getAnimations() : [];
  const entrances = animations.flatMap((animation) => {
    const { currentTime, effect } = animation;
    const isInPage = pages.some((page) => page.contains((effect as KeyframeEffect).target));
    if (!isInPage || !isEntrance(animation) || typeof currentTime !== "number") return [];
    // Just short of the end, so that it does not finish.
    return { animation, currentTime, end: Number(effect?.getComputedTiming().endTime) - 0.1 };
  });
  for (const { animation, end } of entrances) animation.currentTime = end;
  try {
    return read();
  } finally {
    for (const { animation, currentTime } of entrances) animation.currentTime = currentTime;
  }
}
