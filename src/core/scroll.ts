import { isPane, lineage, rectOf } from "../dom/measure.js";
import { attempt, reject } from "../errors.js";
import type { Entry } from "../history/entry.js";
import { readHostOffsets, readOffsets, writeOffsets, type Offsets } from "../history/offsets.js";
import { findAnchor } from "../history/open-at-start.js";
import { restore } from "../history/restore.js";
import type { Navigation } from "./config.js";
import type { Override } from "./override.js";
import { anchorOf, pagesOf, type Scope } from "./scope.js";

export const managesScroll = (scope: Pick<Scope, "config">): boolean =>
  scope.config.scroll !== false;

const hostOffsetsOf = (scope: Scope): Offsets =>
  scope.isWidget ? readHostOffsets(pagesOf(scope)) : [];

/** Starts to put a scope's page back at some offsets, but for those of a widget's host. */
export function restoreScope(scope: Scope, saved: Offsets, oldPage: Offsets = []): void {
  const host = hostOffsetsOf(scope);
  scope.restoration?.stop();
  scope.restoration = restore(
    () => anchorOf(scope),
    [...host, ...saved.slice(host.length)],
    oldPage,
  );
}

/** After a move between two entries of one page. Browsers restore the window, but no pane. */
export function revisitScope(scope: Scope, entry: Entry): void {
  const saved = entry.offsets[scope.key];
  if (!saved || !managesScroll(scope) || scope.isWidget) return;
  const page = anchorOf(scope);
  writeOffsets(page, [...readOffsets(page).slice(0, 1), ...saved.slice(1)]);
}

function scrollToY(page: Element, y: unknown): void {
  if (!Number.isFinite(y)) reject("y", "a finite number, or a function that returns one", y);
  const pane = lineage(page.parentElement).find(isPane);
  (pane ?? window).scrollTo({ top: y as number, behavior: "instant" });
}

/** The offsets that bear on where a new page opens. */
interface Opening extends Pick<Override, "y"> {
  /** Where the old page was left. */
  before: Offsets;
  /** Where the new one was, if it is to open there. */
  remembered?: Offsets;
}

/**
 * Scrolls a page that has just been committed, ahead of its own layout effects, so that an app that
 * scrolls by hand has the last word. Returns what is left to do after those effects.
 */
export function scrollNewPage(
  scope: Scope,
  navigation: Navigation,
  { before, remembered, y }: Opening,
): (() => void) | void {
  const page = anchorOf(scope);
  if (y !== undefined) {
    return () => {
      attempt(() => scrollToY(page, typeof y === "function" ? y(navigation) : y));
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
  if (remembered && !findAnchor(scope.router.hash ?? location.hash)) {
    restoreScope(scope, remembered, before);
    return () => {
      // A router scrolls a pushed page to its top in a layout effect. Any other scroll is the app's.
      if (rectOf(page).top > -1) restoreScope(scope, remembered, before);
      else scope.restoration?.afterEffects();
    };
  }
  return scope.router.scrollPushedPage({ page, before, host: hostOffsetsOf(scope) });
}
