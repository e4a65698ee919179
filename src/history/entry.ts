import type { Bookmark } from "./bookmark.js";
import type { Offsets } from "./offsets.js";

/** The two ends of a page change: paths, or the ids of `SsgoiTransition`s. */
export interface Pair {
  from: string;
  to: string;
}

/** What is remembered of one history entry. Each record is keyed by scope. */
export interface Entry {
  /** Later entries have larger ids. */
  id: number;
  /** The id of the entry that it was pushed from, if that was seen. */
  previous?: number;
  /** The page change that first led here. */
  steps: Record<string, Pair>;
  /** Where the page was scrolled to when the entry was left. */
  offsets: Record<string, Offsets>;
  /** How else it was left, if the code for that had come. */
  bookmarks: Record<string, Bookmark | undefined>;
  /** The page that was on screen then. */
  pages: Record<string, string | undefined>;
  /** Whether a scope was there that restores its offsets. If not, that is left to the browser. */
  managed: boolean;
  /** What tells it from the browser's other entries. One of a history in memory has none. */
  key?: string;
}

/** Browsers keep 50 to 100 entries a tab. */
export const MOST_ENTRIES = 100;

export const createEntry = (id: number): Entry => ({
  id,
  steps: {},
  offsets: {},
  bookmarks: {},
  pages: {},
  managed: false,
});

/** A short hash of a text, so that nothing of an app's state or of its pages is stored. */
export function digest(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  }
  return hash.toString(36);
}
