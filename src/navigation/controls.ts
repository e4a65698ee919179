import { reject } from "../errors.js";
import type { NavigationInfo } from "../rules/config.js";
import { pause, progressOf, resume, seek } from "../timeline/playback.js";
import type { Timeline } from "../timeline/timeline.js";
import { goBack } from "./back.js";
import { loaded } from "./loader.js";
import { overrideNext, type Override } from "./override.js";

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

/** What `useSsgoi` returns in each framework, beside the navigation that is playing. */
export interface Handle {
  controls: Controls;
  /** Overrides the next navigation only. */
  next: (override: Override) => void;
  /** Goes back if the entry before is this app's. If not, `fallback` takes this one's place. */
  back: (fallback?: string) => void;
}

/** Controls for whichever timeline `find` returns at the time. */
export const createControls = (find: () => Timeline | undefined): Controls => ({
  pause: () => pause(find()),
  resume: () => resume(find()),
  seek(progress) {
    const isValid = typeof progress === "number" && progress >= 0 && progress <= 1;
    if (!isValid) reject("seek()'s progress", "a number from 0 to 1", progress);
    seek(find(), progress);
  },
  finish: () => find()?.end("controls"),
  get progress() {
    return progressOf(find());
  },
  get finished() {
    return find()?.finished ?? Promise.resolve();
  },
});

/** The navigation that is playing in any scope, or null. */
export const playingInfo = (): NavigationInfo | null => loaded.player?.playing()?.info ?? null;

/** The navigation that the router is heading for, or null. Only `early()` tells of one. */
export const pendingInfo = (): NavigationInfo | null => loaded.pending ?? null;

export const handle: Handle = {
  controls: /* @__PURE__ */ createControls(() => loaded.player?.playing()?.timeline),
  next: overrideNext,
  back: (fallback) => goBack(fallback),
};

/** Each is called after a transition has started or ended, and when what is pending changes. */
export const listeners = /* @__PURE__ */ new Set<() => void>();

/** Adds a listener. Returns a function that removes it. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
