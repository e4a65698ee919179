// Back as it was left. History asks for a bookmark as each page goes, and hands it back as the page
// returns. It is a part of the extras, which the first scroll, press or key fetches.
import { attempt } from "../errors.js";
import { readOffsets, writeOffsets } from "../history/offsets.js";
import type { Restoration } from "../history/restore.js";
import { loaded, type Bookmarks } from "../navigation/loader.js";
import type { Navigation } from "../navigation/navigation.js";
import {
  anchorOf,
  isInside,
  managesScroll,
  mountedScopes,
  type Scope,
} from "../navigation/scope.js";
import { features } from "../player/features.js";
import { hasFocusIn, letFocusGo, placeFocus } from "./focus.js";
import { isBookmark } from "./is-bookmark.js";
import { watchUse } from "./last-used.js";
import { readBookmark } from "./read.js";
import { recallPage } from "./remember.js";
import { restoreBookmark, restoreScrollers } from "./restore.js";

/** The navigations of the commit under way, and whether the focus was in each one's old page. */
const leaving = new Map<Navigation, boolean>();
let revisited: Restoration | undefined;

const bookmarks: Bookmarks = {
  read: (scope) => attempt(() => readBookmark(scope)),
  restore(scope, { offsets, bookmark }, restoreAround) {
    if (!isBookmark(bookmark)) return;
    return attempt(() => restoreBookmark(scope, bookmark, offsets, restoreAround));
  },
  revisit(scope, entry) {
    const saved = entry.offsets[scope.key];
    const bookmark = entry.bookmarks[scope.key];
    if (!saved || !managesScroll(scope) || scope.isWidget) return;
    const page = anchorOf(scope);
    writeOffsets(page, [...readOffsets(page).slice(0, 1), ...saved.slice(1)]);
    revisited?.stop();
    revisited = isBookmark(bookmark) ? attempt(() => restoreScrollers(bookmark)) : undefined;
  },
};

const movesFocus = (scope: Scope | undefined): boolean =>
  !scope || (scope.config.focus ?? movesFocus(scope.parent));

function leave(navigation: Navigation): void {
  letFocusGo();
  revisited?.stop();
  revisited = undefined;
  for (const other of leaving.keys()) if (other.state !== "left") leaving.delete(other);
  leaving.set(navigation, hasFocusIn(navigation.scope));
}

function arrive(navigation: Navigation): void {
  const { scope, step, target, info } = navigation;
  const isInner = (other: Scope): boolean => isInside(other, scope) && mountedScopes.has(other);
  // The rest of this scope's page has stayed.
  const hasInnerChange = [...leaving.keys()].some((other) => isInner(other.scope));
  // A widget, or a redirect as the app starts, must not take a focus that has never been anywhere.
  const isUsers =
    !scope.isWidget && (!!target || navigator.userActivation?.hasBeenActive !== false);
  const isDue = !hasInnerChange && (!!leaving.get(navigation) || isUsers) && movesFocus(scope);
  queueMicrotask(() => leaving.delete(navigation));
  if (!isDue) return;
  const returnsTo = info.direction === "back" ? recallPage(scope, step.to) : undefined;
  const bookmark = target ? target.bookmarks[scope.key] : returnsTo?.bookmark;
  placeFocus(scope, isBookmark(bookmark) ? bookmark.opener : undefined);
}

/** After a reload, too, browsers restore the window alone. */
function resume(scope: Scope): void {
  const { entry, traversal } = scope.router.history.position();
  if (traversal || entry.pages[scope.key] !== scope.page) return;
  const [, ...panes] = readOffsets(anchorOf(scope));
  if (!panes.flat().some(Boolean)) bookmarks.revisit(scope, entry);
}

export function startBookmarks(): void {
  for (const scope of mountedScopes) attempt(() => resume(scope));
  loaded.bookmarks = bookmarks;
  features.push({ leave, arrive });
  watchUse();
}
