// History keeps how a page was left by entry. For a link to open a page so, it is kept by page too.
import { rectOf } from "../dom/measure.js";
import { attempt, reject } from "../errors.js";
import { MOST_ENTRIES } from "../history/entry.js";
import { findAnchor } from "../history/open-at-start.js";
import type { PageState } from "../history/session-history.js";
import type { Navigation } from "../navigation/navigation.js";
import { anchorOf, isInside, mountedScopes, type Scope } from "../navigation/scope.js";
import { restoreScope } from "../navigation/scroll.js";
import { setRecent } from "../recent.js";
import { findPattern } from "../rules/find-pattern.js";

function remembers({ config }: Scope, page: string): boolean {
  const { scroll = !!config.experimentalPreserveScroll && "remember" } = config;
  if (typeof scroll !== "object" || !scroll) return scroll === "remember";
  const patterns = [scroll.remember].flat();
  if (!patterns.every((pattern) => typeof pattern === "string")) {
    reject("scroll.remember", 'a pattern such as "/feed", or an array of them', scroll.remember);
  }
  return findPattern(config, patterns, page) !== undefined;
}

const leftAs = /* @__PURE__ */ new Map<string, PageState>();

/** Has the next link to a page open it in a state. `key` is its scope's. */
export const openNextTimeAs = (key: string, state: PageState): void =>
  void setRecent(leftAs, `${key} ${state.page}`, state, MOST_ENTRIES);

/** A scope's page is being left. */
export function rememberPage(scope: Scope, state: PageState): void {
  const { page = "" } = state;
  leftAs.delete(`${scope.key} ${page}`);
  // An inner scope is not there to see a link that leads back into its section.
  const asking = [...mountedScopes].filter((each) => each === scope || isInside(each, scope));
  if (asking.some((each) => attempt(() => remembers(each, page)))) openNextTimeAs(scope.key, state);
}

/** How a page was last left. An inner scope does as the outer one, or it would undo that. */
export const recallPage = (scope: Scope | undefined, page: string): PageState | undefined =>
  scope && (leftAs.get(`${scope.key} ${page}`) ?? recallPage(scope.parent, page));

/** Opens a pushed page as it was last left, if that is known. Returns what follows its effects. */
export function reopenPage({ scope, step, before }: Navigation): (() => void) | undefined {
  const remembered = recallPage(scope, step.to);
  if (!remembered || findAnchor(scope.router.hash ?? location.hash)) return;
  const page = anchorOf(scope);
  restoreScope(scope, remembered, before.offsets);
  return () => {
    // A router scrolls a pushed page to its top in a layout effect. Any other scroll is the app's.
    if (rectOf(page).top > -1) restoreScope(scope, remembered, before.offsets);
    else scope.restoration?.afterEffects();
  };
}
