import { MOST_ENTRIES } from "../history/entry.js";
import type { Offsets } from "../history/offsets.js";
import { setRecent } from "../recent.js";
import { isInside, type Scope } from "./scope.js";

/** For `scroll: "remember"`. It keeps offsets by page, where history keeps them by entry. */
export interface ScrollMemory {
  /** Takes note of where a scope's page is left, if the config asks for that. */
  remember(scope: Scope, offsets: Offsets): void;
  /** Where a page was last left. */
  recall(scope: Scope | undefined, page: string): Offsets | undefined;
}

function remembers({ config }: Scope): boolean {
  const { scroll, experimentalPreserveScroll } = config;
  return scroll === undefined ? !!experimentalPreserveScroll : scroll === "remember";
}

export function createScrollMemory(scopes: () => Scope[]): ScrollMemory {
  const leftAt = new Map<string, Offsets>();
  const memory: ScrollMemory = {
    remember(scope, offsets) {
      const key = `${scope.key} ${scope.page}`;
      // An inner scope is not there to see a link that leads back into its section.
      const asking = scopes().filter((each) => each === scope || isInside(each, scope));
      if (asking.some(remembers)) setRecent(leftAt, key, offsets, MOST_ENTRIES);
      else leftAt.delete(key);
    },
    // An inner scope does as the outer one, or it would undo that.
    recall: (scope, page) =>
      scope && (leftAt.get(`${scope.key} ${page}`) ?? memory.recall(scope.parent, page)),
  };
  return memory;
}
