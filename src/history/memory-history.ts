import { setRecent } from "../recent.js";
import { createEntry, MOST_ENTRIES, type Entry } from "./entry.js";
import { remember, type SessionHistory, type TrackedScope } from "./session-history.js";

/** What a memory router tells of the location that it is rendering. */
export interface MemoryLocation {
  /** Unique to the entry. A replace gives the entry a new one. */
  key: string;
  /** How the router came to it. Between entries that have been seen, their order says which way. */
  action: "push" | "replace" | "back" | "forward";
}

/** Keeps a replaced entry between its neighbours. */
const REPLACED = 0.001;

/**
 * The history of a router that keeps its entries in memory. Returns that history as it stands at a
 * location. A render may never be committed, so nothing moves until the history is settled.
 */
export function createMemoryHistory(back: () => void): (at: MemoryLocation) => SessionHistory {
  const scopes = new Set<TrackedScope>();
  const entries = new Map<string, Entry>();
  let shown: Entry | undefined;
  let pushed: Entry | undefined;
  /** Once in a commit: later in it, the offsets are no longer the old page's. */
  let isRemembered = false;

  function show(entry: Entry): void {
    shown = entry;
    isRemembered = false;
  }

  function createEntryFor({ action }: MemoryLocation): Entry {
    if (action === "replace" && shown) {
      const { id, previous, steps } = shown;
      return { ...createEntry(id + REPLACED), previous, steps: { ...steps } };
    }
    const ids = [...entries.values()].map(({ id }) => id);
    const entry = createEntry(
      action === "back" ? Math.min(0, ...ids) - 1 : Math.max(0, ...ids) + 1,
    );
    if (action === "push") pushed = entry;
    if (action !== "back") entry.previous = shown?.id;
    return entry;
  }

  function rememberShown(): void {
    if (shown && !isRemembered) remember(shown, scopes);
    isRemembered = true;
  }

  return (location) => {
    const entry = entries.get(location.key) ?? createEntryFor(location);
    setRecent(entries, location.key, entry, MOST_ENTRIES);
    const isTraversal = location.action === "back" || location.action === "forward";
    return {
      track(scope) {
        if (!shown || shown === entry || !isTraversal) show(entry);
        scopes.add(scope);
        return () => {
          // The router may be leaving for a page outside every scope.
          rememberShown();
          scopes.delete(scope);
        };
      },
      position() {
        if (!shown || shown === entry || !isTraversal) return { entry, shown: entry, pushed };
        const back = entry.id < shown.id;
        return { entry, shown, pushed, traversal: { back, crossed: back ? shown : entry } };
      },
      beforeCommit: rememberShown,
      settle: () => show(entry),
      back,
    };
  };
}
