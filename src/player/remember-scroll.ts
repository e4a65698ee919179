import { rectOf } from "../dom/measure.js";
import { MOST_ENTRIES } from "../history/entry.js";
import type { Offsets } from "../history/offsets.js";
import { findAnchor } from "../history/open-at-start.js";
import type { Navigation } from "../navigation/navigation.js";
import { anchorOf, isInside, mountedScopes, type Scope } from "../navigation/scope.js";
import { restoreScope } from "../navigation/scroll.js";
import { setRecent } from "../recent.js";

function remembers({ config: { scroll, experimentalPreserveScroll } }: Scope): boolean {
  return scroll === undefined ? !!experimentalPreserveScroll : scroll === "remember";
}

/** For `scroll: "remember"`. It keeps offsets by page, where history keeps them by entry. */
const leftAt = /* @__PURE__ */ new Map<string, Offsets>();

export function rememberOffsets(scope: Scope, offsets: Offsets): void {
  const key = `${scope.key} ${scope.page}`;
  // An inner scope is not there to see a link that leads back into its section.
  const asking = [...mountedScopes].filter((each) => each === scope || isInside(each, scope));
  if (asking.some(remembers)) setRecent(leftAt, key, offsets, MOST_ENTRIES);
  else leftAt.delete(key);
}

/** Where a page was last left. An inner scope does as the outer one, or it would undo that. */
export const recallOffsets = (scope: Scope | undefined, page: string): Offsets | undefined =>
  scope && (leftAt.get(`${scope.key} ${page}`) ?? recallOffsets(scope.parent, page));

/** Opens a pushed page where it was last left, if that is known. Returns what follows its effects. */
export function reopenPage({ scope, step, offsetsBefore }: Navigation): (() => void) | undefined {
  const remembered = recallOffsets(scope, step.to);
  if (!remembered || findAnchor(scope.router.hash ?? location.hash)) return;
  const page = anchorOf(scope);
  restoreScope(scope, remembered, offsetsBefore);
  return () => {
    // A router scrolls a pushed page to its top in a layout effect. Any other scroll is the app's.
    if (rectOf(page).top > -1) restoreScope(scope, remembered, offsetsBefore);
    else scope.restoration?.afterEffects();
  };
}
