"use client";

import { useMemo, useState, useSyncExternalStore } from "react";
import {
  handle,
  pendingInfo,
  playingInfo,
  subscribe,
  type Handle,
} from "../../navigation/controls.js";
import type { NavigationInfo } from "../../rules/config.js";

/** What {@link useSsgoi} returns. Only a component that reads a navigation renders again for it. */
export interface SsgoiHandle extends Handle {
  /** The navigation that is playing, or null. */
  readonly navigation: NavigationInfo | null;
  /** With `early()`, the navigation that the router is heading for, or null. */
  readonly pending: NavigationInfo | null;
}

type Read = () => NavigationInfo | null;

/** Follows a navigation for one component, from the first time that the component reads it. */
function createReader(read: Read) {
  let hasBeenRead = false;
  return {
    snapshot: () => (hasBeenRead ? read() : null),
    // A new function for each snapshot, so that code which is memoised on it runs again.
    createGetter:
      (_snapshot: NavigationInfo | null): Read =>
      () => {
        hasBeenRead = true;
        return read();
      },
  };
}

function useGetter(read: Read): Read {
  const [reader] = useState(() => createReader(read));
  const snapshot = useSyncExternalStore(subscribe, reader.snapshot, () => null);
  return useMemo(() => reader.createGetter(snapshot), [reader, snapshot]);
}

/** The running transition, and the means to drive it or the next. It works outside a scope too. */
export function useSsgoi(): SsgoiHandle {
  const getNavigation = useGetter(playingInfo);
  const getPending = useGetter(pendingInfo);
  return useMemo(
    () => ({
      get navigation() {
        return getNavigation();
      },
      get pending() {
        return getPending();
      },
      ...handle,
    }),
    [getNavigation, getPending],
  );
}
