import { readOffsets } from "../history/offsets.js";
import type { Follower } from "../history/session-history.js";
import { samePath } from "./match.js";
import type { PageChange } from "./page-change.js";
import { isWidgetRouter } from "./router.js";
import { anchorOf, type Scope } from "./scope.js";
import { managesScroll, revisitScope } from "./scroll.js";

/** Lets a history see a scope. `findChange` returns the scope's latest page change. */
export const createFollower = (
  scope: Scope,
  findChange: () => PageChange | undefined,
): Follower => ({
  key: scope.key,
  read() {
    const change = findChange();
    // Next makes the new entry in the commit, when the new page may have cut the offsets short.
    if (change?.state === "captured" || change?.state === "committed") {
      return { page: change.navigation.from, offsets: change.offsetsBefore };
    }
    return { page: scope.page, offsets: readOffsets(anchorOf(scope)) };
  },
  differsFrom(page) {
    if (page === undefined || scope.page === undefined) return undefined;
    if (page === scope.page) return false;
    // A query makes another page of an id, but not of a path.
    return samePath(page, scope.page) ? undefined : true;
  },
  followsHistory() {
    const isWidget = isWidgetRouter(scope.router) ?? scope.isWidget ?? !scope.page?.startsWith("/");
    return !isWidget;
  },
  managesScroll: () => managesScroll(scope),
  revisit: (entry) => revisitScope(scope, entry),
});
