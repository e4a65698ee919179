import { reject } from "../errors.js";
import { playing } from "./playing.js";
import type { Run } from "../play/run.js";
import type { Scope } from "./scope.js";

/** Drives the running transition. While there is none, its methods do nothing. */
export interface Controls {
  pause(): void;
  resume(): void;
  /** Moves to where the transition first reaches a progress, from 0 to 1. */
  seek(progress: number): void;
  /** Ends it at once, on the new page. */
  finish(): void;
  /** From 0 to 1, or beyond while a spring overshoots. It is 1 while idle. */
  readonly progress: number;
  /** Resolves when it is over, however it ends. */
  readonly finished: Promise<void>;
}

/** Controls for one scope's transitions, or for any. */
export function createControls(scope?: Scope): Controls {
  const current = (): Run | undefined => (!scope || playing?.scope === scope ? playing : undefined);
  // A transition that the next navigation is waiting for is not to be held up.
  const animations = (): Animation[] =>
    current()?.hurried ? [] : (current()?.stage.tracks.map(({ animation }) => animation) ?? []);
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
        if (animation.effect!.getComputedTiming().progress === 1) animation.finish();
        else animation.play();
      }
    },
    seek(progress) {
      if (!(typeof progress === "number" && progress >= 0 && progress <= 1)) {
        reject("seek()'s progress", "a number from 0 to 1", progress);
      }
      const curve = current()?.motion!.curve;
      if (!curve) return;
      let ms = progress === 1 ? curve.duration : 0;
      while (ms < curve.duration && curve.at(ms) < progress) ms += 0.1;
      for (const animation of animations()) animation.currentTime = ms;
    },
    finish: () => current()?.stage.end(),
    get progress() {
      const run = current();
      if (!run) return 1;
      const { duration, at } = run.motion!.curve;
      return at(run.stage.tracks[0]!.animation.effect!.getComputedTiming().progress! * duration);
    },
    get finished() {
      return current()?.ended ?? Promise.resolve();
    },
  };
}
