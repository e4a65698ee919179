import { navigationApi } from "./navigation-api.js";

// Each entry's id is written into `history.state`, where it outlives the document.

export const idInState = (): number | undefined =>
  (history.state as { ssgoi?: number } | null)?.ssgoi;

/** Only a plain object can take a field and still be what the app stored. */
function withId(state: unknown, id: number): unknown {
  const isPlain = state === null || state === undefined || state.constructor === Object;
  return isPlain ? { ...(state as object), ssgoi: id } : state;
}

/** Writes an id into the current entry, past the routers that watch `history.replaceState`. */
export function numberCurrentEntry(id: number): void {
  const navigation = navigationApi();
  if (navigation?.transition) {
    // To replace the state now would abort the app's navigation. Its key tells the entry meanwhile.
    const { currentEntry } = navigation;
    const retry = (): void => {
      if (navigation.currentEntry === currentEntry) numberCurrentEntry(id);
    };
    navigation.transition.finished.then(retry, retry);
    return;
  }
  const state = withId(history.state, id);
  if (state === history.state || idInState() === id) return;
  // The Navigation API has a state of its own, which `replaceState` clears.
  const navigationState: unknown = navigation?.currentEntry?.getState();
  History.prototype.replaceState.call(history, state, "");
  if (navigationState !== undefined) navigation?.updateCurrentEntry({ state: navigationState });
}

/** Stands around each call of `pushState` or `replaceState`. `write` makes the call, with an id. */
export type AroundWrite = (write: (id: number) => void, hasUrl: boolean) => void;

/** Has every entry that the app writes from now on carry an id. */
export function numberNewEntries(around: Record<"pushState" | "replaceState", AroundWrite>): void {
  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method].bind(history);
    history[method] = (state, unused, url) =>
      around[method]((id) => original(withId(state, id), unused, url), !!url);
  }
}
