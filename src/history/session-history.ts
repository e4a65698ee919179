import type { Bookmark } from "./bookmark.js";
import type { Entry } from "./entry.js";
import type { Offsets } from "./offsets.js";

/** Back or Forward, from the moment that the router moves until its page is on screen. */
export interface Traversal {
  back: boolean;
  /** The entry whose step is replayed or undone: the later of the two. */
  crossed: Entry;
  /** The browser has animated it already, as for its own swipe. */
  animated?: boolean;
}

/** Where a router is in its history, and which way it came. */
export interface Position {
  /** The entry that the router is at. */
  entry: Entry;
  /** The entry whose page is on screen. It lags behind during a traversal. */
  shown: Entry;
  traversal?: Traversal;
  /** The entry that this document pushed last. */
  pushed?: Entry;
}

/** A scope's page, and where it is scrolled to. */
export interface PageState {
  page?: string;
  offsets: Offsets;
  bookmark?: Bookmark;
}

/** A scope, as a history sees it. */
export interface TrackedScope {
  /** Its name in the records of an entry. */
  key: string;
  read(): PageState;
  /** Whether it shows another page than this one. Undefined where it cannot tell. */
  differsFrom(page: string | undefined): boolean | undefined;
  /** Whether its page changes with the history, unlike that of a widget with a state of its own. */
  followsHistory(): boolean;
  managesScroll(): boolean;
  /** Puts back the offsets of an entry that shows the same page, for which no commit may come. */
  revisit(entry: Entry): void;
}

/** The entries that a router moves among: the browser's, or a list in memory. */
export interface SessionHistory {
  /** Has a scope's page and offsets remembered with each entry. Returns a function that stops it. */
  track(scope: TrackedScope): () => void;
  position(): Position;
  /** For a history that learns only from its first move whether it is the browser's. */
  isInMemory?(): boolean;
  /** For a history that learns of a move only from the commit: the old page is about to go. */
  beforeCommit?(): void;
  /** The old page has gone, and need not be kept still any longer. */
  afterCommit?(): void;
  /** The page of the current entry is on screen, so any traversal is over. */
  settle(): void;
  back(): void;
}

/** Writes down what the scopes show, as their entry is left. */
export function remember(entry: Entry, scopes: Iterable<TrackedScope>): void {
  entry.pages = {};
  entry.managed = false;
  for (const scope of scopes) {
    const { page, offsets, bookmark } = scope.read();
    entry.pages[scope.key] = page;
    entry.offsets[scope.key] = offsets;
    entry.bookmarks[scope.key] = bookmark;
    if (scope.managesScroll()) entry.managed = true;
  }
}
