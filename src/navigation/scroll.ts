import { attempt } from "../errors.js";
import type { Entry } from "../history/entry.js";
import { readOffsets, type Offsets } from "../history/offsets.js";
import { restore, type Restoration } from "../history/restore.js";
import type { PageState } from "../history/session-history.js";
import type { NavigationInfo } from "../rules/config.js";
import { loaded } from "./loader.js";
import { currentOverride } from "./override.js";
import { anchorOf, managesScroll, pagesOf, type Scope } from "./scope.js";

const outerOffsetsOf = (scope: Scope): Offsets =>
  (scope.isWidget && scope.router.readOuterOffsets?.(pagesOf(scope))) || [];

export const readPage = (scope: Scope): PageState => ({
  page: scope.page,
  offsets: readOffsets(anchorOf(scope)),
  bookmark: loaded.bookmarks?.read(scope),
});

/** Starts to put a scope's page back as it was, but for the offsets around a widget. */
export function restoreScope(scope: Scope, saved: PageState, oldPage: Offsets = []): void {
  const outer = outerOffsetsOf(scope);
  const restoreAround = (offsets: Offsets): Restoration =>
    restore(() => anchorOf(scope), [...outer, ...offsets.slice(outer.length)], oldPage);
  scope.restoration?.stop();
  scope.restoration =
    loaded.bookmarks?.restore(scope, saved, restoreAround) ?? restoreAround(saved.offsets);
}

/** Of an entry that is not remembered, the browser still knows the window's offset. */
const pageIn = ({ offsets, bookmarks }: Entry, { key }: Scope): PageState => ({
  offsets: offsets[key] ?? [[scrollX, scrollY]],
  bookmark: bookmarks[key],
});

export function restoreIfTraversed(scope: Scope): void {
  const { entry, traversal } = scope.router.history.position();
  const isRemembered = scope.key in entry.offsets;
  if (traversal && isRemembered && managesScroll(scope)) restoreScope(scope, pageIn(entry, scope));
}

/**
 * Scrolls a page that has just been committed, ahead of its own layout effects, so that an app that
 * scrolls by hand has the last word. `before` is where the old page was left. Returns what is left
 * to do after those effects.
 */
export function scrollNewPage(
  scope: Scope,
  info: NavigationInfo,
  before: Offsets,
  reopen: () => (() => void) | undefined,
): (() => void) | void {
  const scrollAsAsked = currentOverride()?.scroll;
  const page = anchorOf(scope);
  if (scrollAsAsked) {
    return () => {
      attempt(() => scrollAsAsked(page, info));
      restoreScope(scope, { offsets: readOffsets(page) }, before);
    };
  }
  if (!managesScroll(scope)) return;
  const { entry, traversal } = scope.router.history.position();
  if (traversal) {
    restoreScope(scope, pageIn(entry, scope), before);
    return () => scope.restoration?.afterEffects();
  }
  if (scope.router.keepsScroll?.()) return;
  return reopen() ?? scope.router.scrollPushedPage({ page, before, outer: outerOffsetsOf(scope) });
}
