// The one driver under every binding. For each change of page a binding calls `seeNavigation`, then
// `prepare` and `leave` on what that returns, and then `commitPage` and `closeCommit`. One that can
// tell when the layout effects have run calls `finishScrolling` between those two.
import { development } from "../dev/development.js";
import { attempt } from "../errors.js";
import type { TrackedScope } from "../history/session-history.js";
import { samePath } from "../rules/paths.js";
import { loaded, loadPlayer } from "./loader.js";
import { Navigation } from "./navigation.js";
import { clearOverride } from "./override.js";
import { isWidgetRouter, type Router } from "./router.js";
import { managesScroll, mountedScopes, type Scope } from "./scope.js";
import { readPage, restoreIfTraversed } from "./scroll.js";

const latestNavigations = /* @__PURE__ */ new Map<Scope, Navigation>();
/** What the commit under way has changed. */
const arrived = /* @__PURE__ */ new Set<Navigation>();
const movedScopes = /* @__PURE__ */ new Set<Scope>();

/** Changes with each move through the browser's history. */
export const addressOf = ({ router }: Scope): string =>
  `${router.history.position().entry.id} ${location.href}`;

/** The first key that no mounted scope has: `"0"`, `"1"`, and `"0.0"` for one inside `"0"`. */
function freeKey({ parent }: Scope): string {
  for (let index = 0; ; index++) {
    const key = parent ? `${parent.key}.${index}` : `${index}`;
    if (![...mountedScopes].some((other) => other.key === key)) return key;
  }
}

/** Until a scope's page has changed, the look of its name is all that tells. */
const mayBeWidget = ({ router, isWidget, page }: Scope): boolean =>
  isWidgetRouter(router) ?? isWidget ?? !page?.startsWith("/");

/** A scope, as its history sees it. */
const toTracked = (scope: Scope): TrackedScope => ({
  key: scope.key,
  read() {
    const latest = latestNavigations.get(scope);
    // Next makes the new entry in the commit, when the new page may have cut the offsets short.
    return latest?.state === "left" || latest?.state === "committed"
      ? { ...latest.before, page: latest.step.from }
      : readPage(scope);
  },
  differsFrom(page) {
    if (page === undefined || scope.page === undefined) return undefined;
    if (page === scope.page) return false;
    // A query makes another page of an id, but not of a path.
    return samePath(page, scope.page) ? undefined : true;
  },
  followsHistory: () => !mayBeWidget(scope),
  managesScroll: () => managesScroll(scope),
  revisit: (entry) => loaded.bookmarks?.revisit(scope, entry),
});

function onClick({ defaultPrevented }: Event): void {
  // A router that listens ahead of us, as VitePress's does, has made its move by now.
  if (defaultPrevented) return;
  // What the history did before a click is not the cause of a navigation that the click starts.
  for (const scope of mountedScopes) {
    const isOnItsWay = latestNavigations.get(scope)?.hasReached("committed") === false;
    if (!isOnItsWay && !scope.router.history.position().traversal) scope.address = addressOf(scope);
  }
}

/** Starts to coordinate a scope, or takes note of its new config. */
export function mountScope(scope: Scope): void {
  void loadPlayer(scope.config).then(() => loaded.player?.mount(scope));
  if (mountedScopes.has(scope)) return;
  const { history, isWidget } = scope.router;
  scope.key = freeKey(scope);
  mountedScopes.add(scope);
  scope.untrack = history.track(toTracked(scope));
  scope.firstEntry = history.position().shown;
  // One that Suspense has hidden comes back with the address that it had.
  scope.address ??= addressOf(scope);
  scope.isWidget ??= isWidget;
  addEventListener("click", onClick, true);
}

export function unmountScope(scope: Scope): void {
  if (mountedScopes.has(scope)) scope.untrack?.();
  mountedScopes.delete(scope);
  development?.explainUnmount(scope);
  latestNavigations.get(scope)?.end("unmounted");
  latestNavigations.delete(scope);
  const onScreen = loaded.player?.onScreen();
  if (onScreen?.scope === scope) onScreen.end("unmounted");
  loaded.player?.releaseClaim((claimant) => claimant === scope);
  scope.restoration?.stop();
}

/** The navigation that takes a scope to a page. It is the same object for as long as it is to come. */
export function seeNavigation(scope: Scope, to: string, router: Router): Navigation {
  const latest = latestNavigations.get(scope);
  if (latest?.isHeadingFor(to, router)) return latest;
  const replaced = latest?.hasReached("committed") ? undefined : latest;
  cancelNavigation(scope);
  const navigation = new Navigation(scope, to, router, replaced);
  latestNavigations.set(scope, navigation);
  return navigation;
}

/** Ends the navigation that a scope was heading for, unless that has been committed. */
export function cancelNavigation(scope: Scope): void {
  const latest = latestNavigations.get(scope);
  if (!latest?.hasReached("committed")) latest?.end("no commit");
}

/** Takes note that a scope shows the entry that its router is at. */
function arrive(scope: Scope, router: Router): void {
  scope.router = router;
  router.history.afterCommit?.();
  scope.restoration?.stop();
  scope.restoration = undefined;
  movedScopes.add(scope);
}

/** A scope's DOM has changed to a page. */
export function commitPage(scope: Scope, to: string, router: Router): void {
  const navigation = seeNavigation(scope, to, router);
  arrive(scope, router);
  scope.isWidget = isWidgetRouter(router) ?? addressOf(scope) === scope.address;
  arrived.add(navigation);
  navigation.commit();
}

/** The router has moved, and the scope has kept its page, as under an intercepted route. */
export function keepPage(scope: Scope, router: Router): void {
  development?.noteKeptPage(scope);
  arrive(scope, router);
  restoreIfTraversed(scope);
}

/** A scope that has just mounted has found its page, to which Back or Forward may have led. */
export function restoreMounted(scope: Scope): void {
  const { history } = scope.router;
  const { entry, traversal } = history.position();
  if (!traversal) return;
  // Beside other scopes, it may have mounted on the old page while the new one is loading.
  const remembered = entry.pages[scope.key];
  const isOtherPage = !!remembered && !!scope.page && !samePath(remembered, scope.page);
  if (isOtherPage && mountedScopes.size > 1) return;
  history.afterCommit?.();
  restoreIfTraversed(scope);
  if (!scope.parent) movedScopes.add(scope);
}

/** The layout effects of a commit have run. */
export function finishScrolling(): void {
  for (const navigation of arrived) attempt(() => navigation.scroll());
}

/** Plays the commit's transition, and ends whatever it has left without a page to play for. */
export function closeCommit(): void {
  finishScrolling();
  const navigations = [...arrived];
  arrived.clear();
  development?.explainKeptPages(navigations);
  for (const navigation of navigations) attempt(() => navigation.play());
  const onScreen = loaded.player?.onScreen();
  if (onScreen?.timeline?.isSuperseded) onScreen.end("next page");
  loaded.player?.releaseClaim(() => true);
  for (const scope of movedScopes) {
    // A widget's change says nothing of a traversal that the page around it is still to show. One
    // with a router has a history of its own.
    if (isWidgetRouter(scope.router) || !scope.isWidget) scope.router.history.settle();
    scope.address = addressOf(scope);
    // A page that the router was heading for, and has turned away from.
    cancelNavigation(scope);
    clearOverride();
  }
  movedScopes.clear();
}
