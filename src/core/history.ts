import { setRecent } from "../recent.js";
import type { Pair } from "./config.js";
import { samePath } from "./match.js";

/** What is remembered of one history entry, by scope. */
export interface Entry {
  /** The page change that first led here. */
  steps: Record<string, Pair>;
  /** `[left, top]` of each ancestor of the scope, from the root down. */
  offsets: Record<string, number[][]>;
  /** Its key in the Navigation API, if its scroll was ours to restore when it was left. */
  key?: string;
}

/** A move through history whose page is not on screen yet. */
export interface Traversal {
  back: boolean;
  /** The entry whose step is replayed or undone. */
  entry: Entry;
  /** The browser has animated it already, as for a swipe. */
  animated: boolean;
  /** Where the old page is to stay, if the browser scrolls it. */
  stay?: ScrollToOptions;
}

/** The field in `history.state` that holds an entry's id, and the key in `sessionStorage`. */
const KEY = "ssgoi";
/** Browsers keep 50 to 100 entries a tab. */
const MOST_ENTRIES = 100;

let entries: Map<number, Entry> | undefined;
/** Ids are times, so that later entries have larger ones across reloads too. */
let current = 0;
/** The id of the entry whose page is on screen. */
export let shown = 0;
let shownPath = "";
let shownKey = "";
/** The id of the entry that this document pushed last. */
export let pushed: number | undefined;
export let traversal: Traversal | undefined;

/** The memory of the current history entry, or of the one with this id. */
export const entry = (id = current): Entry =>
  setRecent(entries!, id, entries!.get(id) ?? { steps: {}, offsets: {} }, MOST_ENTRIES);

const navigationApi = (): Window["navigation"] | undefined => window.navigation;

/** Notes that the current entry's page is on screen. */
export function settleHistory(): void {
  traversal = undefined;
  shown = current;
  shownPath = location.pathname;
  shownKey = navigationApi()?.currentEntry?.key ?? "";
}

let onPopState: ((event: PopStateEvent) => void) | undefined;

/** A router that listened first may act on a `popstate` before this module has been told of it. */
export function noticeTraversal(): void {
  if (globalThis.event?.type === "popstate") onPopState?.(globalThis.event as PopStateEvent);
}

export const idIn = (state: unknown): number | undefined =>
  (state as { ssgoi?: number } | null)?.[KEY];

/**
 * Starts to follow the session history, once. `save` is called with an entry just before its page
 * is left. The browser's own scroll restoration is called off between two pages
 * on which `restores` returns true.
 * `revisit` is called after a move between two entries of one path, which no scope sees.
 */
export function watchHistory(
  save: (entry: Entry) => void,
  restores: () => boolean,
  revisit: (entry: Entry) => void,
): void {
  if (entries) return;
  entries = new Map();
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY)!) as [number, Entry][];
    entries = new Map(stored.filter(([, { steps, offsets }]) => steps && offsets));
  } catch {
    // Storage is blocked or holds something else: earlier entries open at the top.
  }
  current = idIn(history.state) ?? Date.now();

  const leave = (): void => {
    save(entry(shown));
    entry(shown).key = restores() ? shownKey : undefined;
  };

  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method].bind(history);
    history[method] = (state: object | null, unused, url) => {
      noticeTraversal();
      const push = method === "pushState";
      const path = location.pathname;
      const id = push ? Math.max(Date.now(), current + 1) : current;
      if (push) leave();
      // Only a plain object can take a field and still be what the app stored.
      const plain = state == null || state.constructor === Object;
      original(plain ? { ...state, [KEY]: id } : state, unused, url);
      current = id;
      if (push) pushed = id;
      if (push || path !== location.pathname) settleHistory();
      // A router that confirms a traversal within one page has no page change to come.
      else if (url && samePath(path, shownPath)) queueMicrotask(settleHistory);
    };
  }
  history.replaceState(history.state, "");
  settleHistory();

  let noticed: Event | undefined;
  onPopState = (event) => {
    if (event === noticed) return;
    noticed = event;
    leave();
    const stays = samePath(location.pathname, shownPath);
    // An entry with no id was made by a plain hash link, or else before any scope had mounted.
    current = idIn(event.state) ?? (stays ? current : Math.min(...entries!.keys()) - 1);
    const back = current <= shown;
    traversal = {
      back,
      entry: entry(back ? shown : current),
      animated: event.hasUAVisualTransition,
    };
    if (stays) {
      const id = current;
      if (id === shown) settleHistory();
      else {
        requestAnimationFrame(() => {
          if (id !== current) return;
          // A page whose id follows the query may be still to come, so the traversal stands.
          const pending = traversal;
          settleHistory();
          traversal = pending;
          revisit(entry());
        });
      }
    } else if (restores() && entry().key !== undefined) {
      // Firefox and WebKit restore the new page's offset right after this event, on the old page.
      traversal.stay = { left: scrollX, top: scrollY, behavior: "instant" };
    }
  };
  addEventListener("popstate", onPopState, true);

  addEventListener("scroll", () => {
    if (!traversal?.stay) return;
    scrollTo(traversal.stay);
    traversal.stay = undefined;
  });

  // Chromium would do so before the event.
  navigationApi()?.addEventListener("navigate", (event) => {
    if (
      event.navigationType === "traverse" &&
      event.canIntercept &&
      event.destination.sameDocument &&
      !samePath(new URL(event.destination.url).pathname, location.pathname) &&
      restores() &&
      [...entries!.values()].some(({ key }) => key === event.destination.key)
    ) {
      event.intercept({ scroll: "manual", focusReset: "manual" });
    }
  });

  addEventListener("pagehide", () => {
    leave();
    try {
      sessionStorage.setItem(KEY, JSON.stringify([...entries!]));
    } catch {
      // Storage is blocked or full: after a reload, earlier entries open at the top.
    }
  });
}
