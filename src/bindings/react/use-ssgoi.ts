"use client";

import { useMemo, useState, useSyncExternalStore } from "react";
import { handle, playingInfo, subscribe, type Handle } from "../../navigation/controls.js";
import type { NavigationInfo } from "../../rules/config.js";

/** What {@link useSsgoi} returns. */
export interface SsgoiHandle extends Handle {
  /** The navigation that is playing, or null. Only a component that reads it renders again for it. */
  readonly navigation: NavigationInfo | null;
}

/** Follows the navigation for one component, from the first time that the component reads it. */
function createReader() {
  let hasBeenRead = false;
  return {
    snapshot: () => (hasBeenRead ? playingInfo() : null),
    // A new handle for each snapshot, so that code which is memoised on it runs again.
    createHandle: (_snapshot: NavigationInfo | null): SsgoiHandle => ({
      get navigation() {
        hasBeenRead = true;
        return playingInfo();
      },
      ...handle,
    }),
  };
}

/** The running transition, and the means to drive it or the next. It works outside a scope too. */
export function useSsgoi(): SsgoiHandle {
  const [reader] = useState(createReader);
  const snapshot = useSyncExternalStore(subscribe, reader.snapshot, () => null);
  return useMemo(() => reader.createHandle(snapshot), [reader, snapshot]);
}
