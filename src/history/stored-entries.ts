import { fieldsOf, isOffsets, isPair, isText } from "../shapes.js";
import type { Entry } from "./entry.js";

// docs/stored-formats.md gives the format. What a released version wrote has to keep opening.

const STORAGE_KEY = "ssgoi";

type StoredEntry = Pick<Entry, "steps" | "offsets"> & Partial<Entry>;

const isRecordOf = (value: unknown, test: (field: unknown) => boolean): boolean =>
  value?.constructor === Object && Object.values(value).every(test);

/** Any script of the origin may have written to the same name. */
function isSound(row: unknown): row is [number, StoredEntry] {
  const [id, stored] = Array.isArray(row) ? (row as unknown[]) : [];
  const { steps, offsets, pages = {}, key = "" } = fieldsOf(stored);
  return (
    Number.isFinite(id) &&
    isRecordOf(steps, isPair) &&
    isRecordOf(offsets, isOffsets) &&
    isRecordOf(pages, isText) &&
    isText(key)
  );
}

const openEntry = (id: number, stored: StoredEntry): Entry => ({
  pages: {},
  ...stored,
  id,
  bookmarks: { ...stored.bookmarks },
  // Version 1 had no `managed`. It gave a key to such entries alone: an empty one, if need be.
  managed: stored.managed ?? stored.key !== undefined,
  key: stored.key || undefined,
});

/** The entries that earlier documents of this tab have stored, by id. */
export function loadEntries(): Map<number, Entry> {
  try {
    const text = sessionStorage.getItem(STORAGE_KEY) ?? "[]";
    const rows = (JSON.parse(text) as unknown[]).filter(isSound);
    return new Map(rows.map(([id, stored]) => [id, openEntry(id, stored)]));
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
