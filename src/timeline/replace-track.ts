// How a motion that is playing is given another course.
import type { Track } from "../motion/keyframes.js";
import type { Timeline } from "./timeline.js";

export const propertyOf = ([first = {}]: Keyframe[]): string | undefined =>
  Object.keys(first).find((name) => !/^(offset|computedOffset|easing|composite)$/.test(name));

/** Brings animations that have just been made to where the timeline is. */
export function joinClock(added: { animation: Animation }[], timeline: Timeline): void {
  const { playbackRate, playState, startTime, currentTime } = timeline.animations[0]!.animation;
  for (const { animation } of added) {
    animation.playbackRate = playbackRate;
    if (playState === "paused") animation.pause();
    if (startTime === null) animation.currentTime = currentTime;
    else animation.startTime = startTime;
  }
}

/**
 * Has all that plays one track play another. It keeps its animations, because a second one of the
 * same property would take both off the compositor.
 */
export function replaceTrack(earlier: Track, track: Track, timeline: Timeline): void {
  const playing = timeline.animations.filter((each) => each.track.moving === earlier.moving);
  const effects = playing.map(({ animation }) => animation.effect as KeyframeEffect);
  const { length } = timeline.animations;
  for (const [target, { pseudoElement }] of new Map(effects.map((each) => [each.target, each]))) {
    const unused = new Set(track.moving);
    for (const effect of effects.filter((each) => each.target === target)) {
      const property = propertyOf(effect.getKeyframes());
      const keyframes = track.moving.find((each) => propertyOf(each) === property);
      if (keyframes) unused.delete(keyframes);
      effect.setKeyframes(keyframes ?? []);
    }
    const duration = unused.size ? track.duration : undefined;
    timeline.play(target!, { ...track, moving: [...unused], duration }, pseudoElement ?? undefined);
  }
  const added = timeline.animations.slice(length);
  for (const each of [...playing, ...added]) each.track = { ...each.track, moving: track.moving };
  joinClock(added, timeline);
}
