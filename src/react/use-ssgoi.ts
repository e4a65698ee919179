"use client";

import { useMemo, useState, useSyncExternalStore } from "react";
import type { Navigation } from "../core/config.js";
import type { Controls } from "../core/controls.js";
import type { Override } from "../core/override.js";
import { controls, coordinator, playingNavigation } from "../runtime.js";

/** What {@link useSsgoi} returns. */
export interface SsgoiHandle {
  /** The navigation that is playing, or null. Only a component that reads it renders again for it. */
  readonly navigation: Navigation | null;
  controls: Controls;
  /** Overrides the next navigation only. */
  next: (override: Override) => void;
}

/** Follows the navigation for one component, from the first time that the component reads it. */
function createReader() {
  let hasBeenRead = false;
  return {
    snapshot: () => (hasBeenRead ? playingNavigation() : null),
    // A new handle for each snapshot, so that code which is memoised on it runs again.
    createHandle: (_snapshot: Navigation | null): SsgoiHandle => ({
      get navigation() {
        hasBeenRead = true;
        return playingNavigation();
      },
      controls,
      next: coordinator.overrides.set,
    }),
  };
}

/** The running transition, and the means to drive it or the next. It works outside a scope too. */
export function useSsgoi(): SsgoiHandle {
  const [reader] = useState(createReader);
  const snapshot = useSyncExternalStore(coordinator.subscribe, reader.snapshot, () => null);
  return useMemo(() => reader.createHandle(snapshot), [reader, snapshot]);
}
