import { createEntry, MOST_ENTRIES, type Entry } from "./entry.js";
import { routeIn } from "./predict.js";
import {
  remember,
  type Position,
  type SessionHistory,
  type TrackedScope,
} from "./session-history.js";

/** A number is a move through the entries. `"pop"` is one too, by a router that does not say how far. */
export type Move = "push" | "replace" | "pop" | number;

/** The history of a router that may keep its entries in memory, and does not tell whether it does. */
export interface RouterHistory extends SessionHistory {
  /** The router has moved to a path. Its old page is still in the DOM. */
  move(move: Move, path: string): void;
}

/**
 * Keeps a list of a router's entries beside the browser's history. The first page change shows
 * which of the two is the router's: in memory, it leaves the browser's path as it was.
 */
export function createRouterHistory(
  browser: SessionHistory,
  firstPath: string,
  back: () => void,
): RouterHistory {
  const scopes = new Set<TrackedScope>();
  const first = createEntry(0);
  const own: Position = { entry: first, shown: first };
  const paths = new Map<Entry, string>([[first, firstPath]]);
  const firstRoute = routeIn(location.href);
  // The page around a router in memory may change its own query or hash at any time.
  const hasLeftFirstRoute = (): boolean => routeIn(location.href) !== firstRoute;
  let hasMoved = false;
  let verdict: boolean | undefined;

  function isInMemory(): boolean {
    if (hasMoved && hasLeftFirstRoute()) verdict ??= false;
    return verdict ?? hasMoved;
  }

  /** Ids are places in the list, which may begin before the first entry that is known. */
  const entryAt = (id: number): Entry =>
    [...paths.keys()].find((entry) => entry.id === id) ?? createEntry(id);

  /** The nearest entry with a path, sooner back than on. For want of one, the step is back. */
  function findPopped(path: string): Entry {
    const { id } = own.entry;
    const distanceOf = (entry: Entry): number => Math.abs(entry.id - id + 0.1);
    const alike = [...paths.keys()].filter((entry) => entry.id !== id && paths.get(entry) === path);
    return alike.sort((a, b) => distanceOf(a) - distanceOf(b))[0] ?? entryAt(id - 1);
  }

  function enter(move: Move, path: string): Entry {
    const { entry } = own;
    if (move === "replace") return entry;
    if (move !== "push") return move === "pop" ? findPopped(path) : entryAt(entry.id + move);
    for (const other of paths.keys()) {
      if (other.id > entry.id || other.id < entry.id - MOST_ENTRIES) paths.delete(other);
    }
    own.pushed = { ...createEntry(entry.id + 1), previous: entry.id };
    return own.pushed;
  }

  function show(): void {
    own.shown = own.entry;
    own.traversal = undefined;
  }

  return {
    isInMemory,
    move(move, path) {
      if (hasLeftFirstRoute() || browser.position().traversal) verdict ??= false;
      if (verdict === false) return;
      const { shown } = own;
      const isSamePage = paths.get(shown) === path;
      hasMoved ||= !isSamePage;
      remember(shown, scopes);
      own.entry = enter(move, path);
      paths.set(own.entry, path);
      const isBack = own.entry.id < shown.id;
      if (move === "push" || move === "replace" || isSamePage) show();
      else own.traversal = { back: isBack, crossed: isBack ? shown : own.entry };
    },
    track(scope) {
      const stop = browser.track(scope);
      scopes.add(scope);
      return () => {
        stop();
        scopes.delete(scope);
      };
    },
    position: () => (isInMemory() ? own : browser.position()),
    afterCommit: () => browser.afterCommit?.(),
    settle() {
      if (hasMoved) verdict = isInMemory();
      show();
      if (!verdict) browser.settle();
    },
    back: () => (isInMemory() ? back() : browser.back()),
  };
}
