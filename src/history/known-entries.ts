import { setRecent } from "../recent.js";
import { createEntry, MOST_ENTRIES, type Entry } from "./entry.js";
import { navigationApi } from "./navigation-api.js";
import { idInState } from "./numbering.js";
import { loadEntries, saveEntries } from "./stored-entries.js";

/** The entries of the browser's history that have been seen, and the means to tell which is which. */
export interface KnownEntries {
  withKey(key: string): Entry | undefined;
  /** The entry that the browser is at, if it has been seen. `last` is the one that it was at. */
  findCurrent(last?: Entry): Entry | undefined;
  /** Takes an entry for the one that the browser is at. Without one, it makes a new one. */
  enter(entry: Entry | undefined, newId: number): Entry;
  /** Drops the entries that a push from this one has cut off. */
  forgetAfter(entry: Entry): void;
  /** An id for an entry that was made before any scope had mounted. */
  idBeforeAll(): number;
  save(): void;
}

/** Enough of a state to tell entries apart, in characters. */
const LONGEST_STATE = 200;

/**
 * The current entry's key in the Navigation API. Without that, an entry whose state holds no id can
 * be told only by its address and its state.
 */
export function currentKey(): string | undefined {
  const key = navigationApi()?.currentEntry?.key;
  if (key !== undefined || idInState() !== undefined) return key;
  try {
    return `${location.href} ${JSON.stringify(history.state).slice(0, LONGEST_STATE)}`;
  } catch {
    // The state is not JSON.
    return location.href;
  }
}

/** Whether going from `other` to `entry` is going back. */
export function liesBehind(entry: Entry, other: Entry): boolean {
  const keys: unknown[] = (navigationApi()?.entries() ?? []).map(({ key }) => key);
  const areListed = keys.includes(entry.key) && keys.includes(other.key);
  return areListed ? keys.indexOf(entry.key) < keys.indexOf(other.key) : entry.id < other.id;
}

export function openKnownEntries(): KnownEntries {
  const entries = loadEntries();
  const allWithKey = (key: string | undefined): Entry[] =>
    [...entries.values()].filter((entry) => key !== undefined && entry.key === key);

  return {
    withKey: (key) => allWithKey(key)[0],
    findCurrent(last) {
      // Without the Navigation API several can look alike. Back is the likelier move, and a short one.
      const alike = allWithKey(currentKey()).sort((a, b) => a.id - b.id);
      const behind = alike.filter(({ id }) => !last || id < last.id).pop();
      const ahead = alike.find((entry) => entry !== last);
      return behind ?? ahead ?? alike[0] ?? entries.get(idInState() ?? NaN);
    },
    enter(known, newId) {
      const entry = known ?? createEntry(newId);
      entry.key = currentKey();
      return setRecent(entries, entry.id, entry, MOST_ENTRIES);
    },
    forgetAfter(entry) {
      for (const other of entries.values()) {
        if (liesBehind(entry, other)) entries.delete(other.id);
      }
    },
    idBeforeAll: () => Math.min(...entries.keys()) - 1,
    save: () => saveEntries(entries),
  };
}
