import { setRecent } from "../recent.js";
import { currentKey, hasCurrentAddress, idInState } from "./entry-key.js";
import { createEntry, MOST_ENTRIES, type Entry } from "./entry.js";
import { navigationApi } from "./navigation-api.js";
import { loadEntries, saveEntries } from "./stored-entries.js";

/** The entries of the browser's history that have been seen, and the means to tell which is which. */
export interface KnownEntries {
  withId(id: number): Entry | undefined;
  withKey(key: string): Entry | undefined;
  /** The entry that the browser has moved to from `last`, if it has been seen. */
  findCurrent(last?: Entry): Entry | undefined;
  /** Whether another entry has the same key, as two can without the Navigation API. */
  hasLookAlike(entry: Entry): boolean;
  /** Takes an entry for the one that the browser is at. Without one, it makes a new one. */
  enter(entry: Entry | undefined, newId: number): Entry;
  /** The same for the entry that this document was loaded in. */
  enterLoaded(): Entry;
  /** Drops the entries that a push from this one has cut off. */
  forgetAfter(entry: Entry): void;
  /** An id for an entry that was made before any scope had mounted. */
  idBeforeAll(): number;
  save(): void;
}

/** How this document came to be loaded. */
export function loadType(): NavigationTimingType {
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return timing?.type ?? "navigate";
}

/** Whether going from `other` to `entry` is going back. */
export function liesBehind(entry: Entry, other: Entry): boolean {
  const keys: unknown[] = (navigationApi()?.entries() ?? []).map(({ key }) => key);
  const areListed = keys.includes(entry.key) && keys.includes(other.key);
  return areListed ? keys.indexOf(entry.key) < keys.indexOf(other.key) : entry.id < other.id;
}

export function openKnownEntries(): KnownEntries {
  const entries = loadEntries();
  /** Entries from before the link that loaded this document. No `popstate` leads to those. */
  let outOfReach: Entry[] = [];

  /** Of entries that look alike, a move most likely leads to the nearest, and back sooner than on. */
  function findNearest(
    last: Entry | undefined,
    test: (entry: Entry) => boolean,
  ): Entry | undefined {
    const all = [...entries.values()]
      .filter((entry) => !outOfReach.includes(entry))
      .sort((a, b) => a.id - b.id);
    const start = last ? all.indexOf(last) : all.length;
    const distanceOf = (entry: Entry): number => Math.abs(all.indexOf(entry) - start) || all.length;
    return all.filter(test).sort((a, b) => distanceOf(a) - distanceOf(b))[0];
  }

  const known: KnownEntries = {
    withId: (id) => entries.get(id),
    withKey: (key) => [...entries.values()].find((entry) => entry.key === key),
    findCurrent(last) {
      const key = currentKey();
      return (
        findNearest(last, (entry) => entry.key === key) ??
        entries.get(idInState() ?? NaN) ??
        // A router may have rewritten the state unseen, as some do while they start.
        findNearest(last, (entry) => hasCurrentAddress(entry.key))
      );
    },
    hasLookAlike: (entry) =>
      [...entries.values()].some((other) => other !== entry && other.key === entry.key),
    enter(found, newId) {
      const entry = found ?? createEntry(newId);
      entry.key = currentKey();
      return setRecent(entries, entry.id, entry, MOST_ENTRIES);
    },
    enterLoaded() {
      const last = [...entries.values()].pop();
      const newId = idInState() ?? Math.max(Date.now(), Math.max(...entries.keys()) + 1);
      if (!navigationApi() && loadType() === "navigate") {
        // A link has made this entry, whichever known one it looks like.
        if (last) known.forgetAfter(last);
        outOfReach = [...entries.values()];
        return known.enter(entries.get(newId), newId);
      }
      const isSame = last?.key === currentKey();
      const isReloaded = loadType() === "reload" && hasCurrentAddress(last?.key);
      const found = isSame || isReloaded ? last : known.findCurrent(last);
      // To an entry that has not been seen, Back is the likelier move.
      const isEarlier = !!last && loadType() === "back_forward" && idInState() === undefined;
      return known.enter(found, isEarlier ? known.idBeforeAll() : newId);
    },
    forgetAfter(entry) {
      for (const other of entries.values()) {
        if (liesBehind(entry, other)) entries.delete(other.id);
      }
    },
    idBeforeAll: () => Math.min(...entries.keys()) - 1,
    save: () => saveEntries(entries),
  };
  return known;
}
