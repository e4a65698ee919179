import type { Run } from "../play/run.js";

/** The run that is between its `onStart` and its `onEnd`. */
export let playing: Run | undefined;

const listeners = new Set<() => void>();

export function setPlaying(run: Run | undefined): void {
  playing = run;
  // A run may end in the middle of a render, where React takes no updates.
  queueMicrotask(() => [...listeners].forEach((listener) => listener()));
}

export function onPlayingChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
