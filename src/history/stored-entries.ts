import { createEntry, type Entry } from "./entry.js";

// docs/how-it-works.md gives the format. What a released version wrote has to keep opening.

const STORAGE_KEY = "ssgoi";

type StoredEntry = Pick<Entry, "steps" | "offsets"> & Partial<Entry>;

function openEntry(id: number, stored: StoredEntry): Entry {
  return {
    ...createEntry(id),
    // Version 1 had no `managed`. It gave a key to such entries alone: an empty one, if need be.
    managed: stored.key !== undefined,
    ...stored,
    key: stored.key || undefined,
  };
}

/** The entries that earlier documents of this tab have stored, by id. */
export function loadEntries(): Map<number, Entry> {
  try {
    const text = sessionStorage.getItem(STORAGE_KEY) ?? "[]";
    const rows = JSON.parse(text) as [number, StoredEntry][];
    const sound = rows.filter(([, stored]) => stored.steps && stored.offsets);
    return new Map(sound.map(([id, stored]) => [id, openEntry(id, stored)]));
  } catch {
    // Storage is blocked, or holds something else: earlier entries are left to the browser.
    return new Map();
  }
}

export function saveEntries(entries: Map<number, Entry>): void {
  const rows = [...entries.values()].map(({ id, ...stored }) => [id, stored]);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(rows));
  } catch {
    // Storage is blocked or full: after a reload, earlier entries are left to the browser.
  }
}
