import type { Effect } from "../effects/effect.js";
import type { Navigation } from "./config.js";

/** What `next()` changes about one navigation. */
export interface Override {
  /** Plays instead of any rule. Back plays it in reverse. */
  transition?: Effect;
  /** The offset at which the new page opens. */
  y?: number | ((navigation: Navigation) => number);
}

/** Keeps what `next()` was given until a navigation uses it, or the user does something else. */
export interface Overrides {
  current?: Override;
  set: (override?: Override) => void;
  clear: () => void;
}

/** A navigation may take this long, in ms, to come after `next()`. */
const LONGEST_WAIT = 5000;
/** A move through history this soon after `next()`, in ms, is the one that it meant. */
const PROMPT = 200;

/** Calls `lapse` when the user does something else, or takes too long. Returns what stops that. */
function watchForLapse(lapse: () => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const since = performance.now();
  const timer = setTimeout(lapse, LONGEST_WAIT);
  const lapseIf = (condition: boolean): void => {
    if (condition) lapse();
  };
  addEventListener("pointerdown", (event) => lapseIf(event.isTrusted), options);
  addEventListener("keydown", (event) => lapseIf(event.key === "Enter"), options);
  addEventListener("popstate", () => lapseIf(performance.now() - since > PROMPT), options);
  return () => {
    clearTimeout(timer);
    listening.abort();
  };
}

export function createOverrides(): Overrides {
  let stopWatching: (() => void) | undefined;
  const overrides: Overrides = {
    set(override = {}) {
      if (typeof window === "undefined") return;
      overrides.clear();
      overrides.current = override;
      stopWatching = watchForLapse(overrides.clear);
    },
    clear() {
      overrides.current = undefined;
      stopWatching?.();
    },
  };
  return overrides;
}
