import type { Playback } from "../core/player.js";
import type { Stage } from "./engine.js";
import type { Motion } from "./plan.js";

/** How finely `seek` looks for a progress, in ms. */
const SEEK_STEP = 0.1;

/** How far an animation has come, from 0 to 1. */
const shareOf = (animation: Animation | undefined): number =>
  animation?.effect?.getComputedTiming().progress ?? 0;

/** Lets the app drive the animations of a run. */
export function createPlayback(
  findRun: () => { stage: Stage; motion?: Motion; hurried?: unknown },
): Playback {
  function animations(): Animation[] {
    const { stage, hurried } = findRun();
    // A transition that the next navigation is waiting for is not to be held up.
    return hurried ? [] : stage.tracks.map(({ animation }) => animation);
  }

  return {
    pause() {
      for (const animation of animations()) {
        const { currentTime } = animation;
        animation.pause();
        // Or it would go on until the next frame.
        animation.currentTime = currentTime;
      }
    },
    resume() {
      for (const animation of animations()) {
        // To play one that is at its end would rewind it.
        if (shareOf(animation) === 1) animation.finish();
        else animation.play();
      }
    },
    seek(progress) {
      const curve = findRun().motion?.curve;
      if (!curve) return;
      let ms = progress === 1 ? curve.duration : 0;
      while (ms < curve.duration && curve.at(ms) < progress) ms += SEEK_STEP;
      for (const animation of animations()) animation.currentTime = ms;
    },
    progress() {
      const { stage, motion } = findRun();
      if (!motion) return 0;
      return motion.curve.at(shareOf(stage.tracks[0]?.animation) * motion.curve.duration);
    },
  };
}
