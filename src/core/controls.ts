import { reject } from "../errors.js";
import type { Run } from "./player.js";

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

/** Controls for whichever run `findRun` returns at the time. */
export const createControls = (findRun: () => Run | undefined): Controls => ({
  pause: () => findRun()?.playback.pause(),
  resume: () => findRun()?.playback.resume(),
  seek(progress) {
    const isValid = typeof progress === "number" && progress >= 0 && progress <= 1;
    if (!isValid) reject("seek()'s progress", "a number from 0 to 1", progress);
    findRun()?.playback.seek(progress);
  },
  finish: () => findRun()?.end("controls"),
  get progress() {
    return findRun()?.playback.progress() ?? 1;
  },
  get finished() {
    return findRun()?.ended ?? Promise.resolve();
  },
});
