import { attempt } from "../errors.js";
import type { Entry } from "../history/entry.js";
import { readOffsets, writeOffsets, type Offsets } from "../history/offsets.js";
import { restore } from "../history/restore.js";
import type { NavigationInfo } from "../rules/config.js";
import { currentOverride } from "./override.js";
import { anchorOf, pagesOf, type Scope } from "./scope.js";

export const managesScroll = (scope: Pick<Scope, "config">): boolean =>
  scope.config.scroll !== false;

const outerOffsetsOf = (scope: Scope): Offsets =>
  (scope.isWidget && scope.router.readOuterOffsets?.(pagesOf(scope))) || [];

/** Starts to put a scope's page back at some offsets, but for those around a widget. */
export function restoreScope(scope: Scope, saved: Offsets, oldPage: Offsets = []): void {
  const outer = outerOffsetsOf(scope);
  scope.restoration?.stop();
  scope.restoration = restore(
    () => anchorOf(scope),
    [...outer, ...saved.slice(outer.length)],
    oldPage,
  );
}

export function restoreIfTraversed(scope: Scope): void {
  const { entry, traversal } = scope.router.history.position();
  const saved = entry.offsets[scope.key];
  if (traversal && saved && managesScroll(scope)) restoreScope(scope, saved);
}

/** After a move between two entries of one page. Browsers restore the window, but no pane. */
export function revisitScope(scope: Scope, entry: Entry): void {
  const saved = entry.offsets[scope.key];
  if (!saved || !managesScroll(scope) || scope.isWidget) return;
  const page = anchorOf(scope);
  writeOffsets(page, [...readOffsets(page).slice(0, 1), ...saved.slice(1)]);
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
      restoreScope(scope, readOffsets(page), before);
    };
  }
  if (!managesScroll(scope)) return;
  const { entry, traversal } = scope.router.history.position();
  if (traversal) {
    // Of an entry that is not remembered, the browser still knows the window's offset.
    restoreScope(scope, entry.offsets[scope.key] ?? [[scrollX, scrollY]], before);
    return () => scope.restoration?.afterEffects();
  }
  if (scope.router.keepsScroll?.()) return;
  return reopen() ?? scope.router.scrollPushedPage({ page, before, outer: outerOffsetsOf(scope) });
}
