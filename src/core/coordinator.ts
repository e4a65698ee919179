import { rememberActivation } from "../dom/activation.js";
import { attempt } from "../errors.js";
import { createClaims } from "./claims.js";
import { development } from "./development.js";
import { createFollower } from "./follower.js";
import { samePath } from "./match.js";
import { createOverrides, type Overrides } from "./override.js";
import { PageChange } from "./page-change.js";
import { createPlayerLoader } from "./player-loader.js";
import { createScrollMemory } from "./remember-scroll.js";
import { isWidgetRouter, type Router } from "./router.js";
import { freeKey, isInside, type Scope } from "./scope.js";
import { managesScroll, restoreScope } from "./scroll.js";
import type { ComponentRule, Shared } from "./shared.js";

/**
 * Keeps the scopes of a document, and makes a `PageChange` for each change of page. A binding calls
 * `see`, that object's `prepare` and `leave`, and then `commit`, `finishScrolling` and `closeCommit`.
 */
export interface DocumentCoordinator {
  overrides: Overrides;
  componentRules: Set<ComponentRule>;
  scopes(): Scope[];
  /** Starts to coordinate a scope, or takes note of its new config. */
  mount(scope: Scope): void;
  unmount(scope: Scope): void;
  /** The page change that takes a scope to a page. It is the same object for as long as it is to come. */
  see(scope: Scope, to: string, router: Router): PageChange;
  /** Ends the page change that a scope was heading for, unless that has been committed. */
  cancel(scope: Scope): void;
  /** An outer scope is rendering anew, and may not keep the inner one that has claimed the commit. */
  reopenClaimsInside(outer: Scope): void;
  /** A scope's DOM has changed to a page. */
  commit(scope: Scope, to: string, router: Router): void;
  /** The router has moved, and the scope has kept its page, as under an intercepted route. */
  stay(scope: Scope, router: Router): void;
  /** A scope that has just mounted has found its page, to which Back or Forward may have led. */
  restoreMounted(scope: Scope): void;
  /** The layout effects of a commit have run. */
  finishScrolling(): void;
  /** Plays the commit's transition, and ends whatever it has left without a page to play for. */
  closeCommit(): void;
  /** The page change that is between its `onStart` and its `onEnd`. */
  playing(): PageChange | undefined;
  /** Calls a listener after each change of that. Returns a function that stops it. */
  subscribe: (listener: () => void) => () => void;
}

/** Changes with each move through the browser's history. */
const addressOf = ({ router }: Scope): string =>
  `${router.history.position().entry.id} ${location.href}`;

export function createDocumentCoordinator(
  importPlayer: () => Promise<unknown>,
): DocumentCoordinator {
  /** Each mounted scope, with what stops its history from following it. */
  const mounted = new Map<Scope, () => void>();
  const latestChanges = new Map<Scope, PageChange>();
  /** What the commit under way has changed. */
  const committed = new Set<PageChange>();
  const movedScopes = new Set<Scope>();
  const keptScopes = new Set<Scope>();
  const listeners = new Set<() => void>();
  const claims = createClaims();

  const scopes = (): Scope[] => [...mounted.keys()];
  const playing = (): PageChange | undefined =>
    shared.onScreen?.state === "playing" ? shared.onScreen : undefined;

  const shared: Shared<PageChange> = {
    claims,
    overrides: createOverrides(),
    componentRules: new Set(),
    playedBy: new WeakMap(),
    scrollMemory: createScrollMemory(scopes),
    loader: createPlayerLoader(importPlayer, {
      scopes,
      playing,
      suppress: () => claims.suppress(),
    }),
    // A transition can end in the middle of a render, where React takes no updates.
    notify: () => queueMicrotask(() => [...listeners].forEach(attempt)),
  };

  function onClick(event: Event): void {
    rememberActivation(event);
    // What the history did before a click is not the cause of a page change that the click starts.
    for (const scope of scopes()) {
      const isOnItsWay = latestChanges.get(scope)?.hasReached("committed") === false;
      const { traversal } = scope.router.history.position();
      if (!isOnItsWay && !traversal) scope.address = addressOf(scope);
    }
  }

  function cancel(scope: Scope): void {
    const latest = latestChanges.get(scope);
    if (!latest?.hasReached("committed")) latest?.end("no commit");
  }

  function see(scope: Scope, to: string, router: Router): PageChange {
    const latest = latestChanges.get(scope);
    if (latest?.isHeadingFor(to, router)) return latest;
    const replaced = latest?.hasReached("committed") ? undefined : latest;
    cancel(scope);
    const change = new PageChange(scope, to, router, shared, replaced);
    latestChanges.set(scope, change);
    return change;
  }

  /** Takes note that a scope shows the entry that its router is at. */
  function arrive(scope: Scope, router: Router): void {
    scope.router = router;
    router.history.afterCommit?.();
    scope.restoration?.stop();
    scope.restoration = undefined;
    movedScopes.add(scope);
  }

  function restoreIfTraversed(scope: Scope): void {
    const { entry, traversal } = scope.router.history.position();
    const saved = entry.offsets[scope.key];
    if (traversal && saved && managesScroll(scope)) restoreScope(scope, saved);
  }

  function finishScrolling(): void {
    for (const change of committed) attempt(() => change.scroll());
  }

  return {
    overrides: shared.overrides,
    componentRules: shared.componentRules,
    scopes,
    see,
    cancel,
    playing,
    finishScrolling,

    mount(scope) {
      void shared.loader.load(scope.config);
      if (mounted.has(scope)) return;
      const { history, isWidget } = scope.router;
      scope.key = freeKey(scope, scopes());
      mounted.set(scope, history.follow(createFollower(scope, () => latestChanges.get(scope))));
      scope.firstEntry = history.position().shown;
      // One that Suspense has hidden comes back with the address that it had.
      scope.address ??= addressOf(scope);
      scope.isWidget ??= isWidget;
      addEventListener("click", onClick, true);
    },

    unmount(scope) {
      mounted.get(scope)?.();
      mounted.delete(scope);
      development?.explainUnmount(scope);
      latestChanges.get(scope)?.end("unmounted");
      latestChanges.delete(scope);
      if (shared.onScreen?.scope === scope) shared.onScreen.end("unmounted");
      claims.release((holder) => holder === scope);
      scope.restoration?.stop();
    },

    reopenClaimsInside: (outer) => claims.release((holder) => isInside(holder, outer)),

    commit(scope, to, router) {
      const change = see(scope, to, router);
      arrive(scope, router);
      scope.isWidget = isWidgetRouter(router) ?? addressOf(scope) === scope.address;
      committed.add(change);
      change.commit();
    },

    stay(scope, router) {
      keptScopes.add(scope);
      arrive(scope, router);
      restoreIfTraversed(scope);
    },

    restoreMounted(scope) {
      const { history } = scope.router;
      const { entry, traversal } = history.position();
      if (!traversal) return;
      // Beside other scopes, it may have mounted on the old page while the new one is loading.
      const remembered = entry.pages[scope.key];
      const isOtherPage = !!remembered && !!scope.page && !samePath(remembered, scope.page);
      if (isOtherPage && mounted.size > 1) return;
      history.afterCommit?.();
      restoreIfTraversed(scope);
      if (!scope.parent) movedScopes.add(scope);
    },

    closeCommit() {
      finishScrolling();
      const changes = [...committed];
      committed.clear();
      development?.explainKeptPages(keptScopes, changes);
      keptScopes.clear();
      for (const change of changes) attempt(() => change.play());
      shared.onScreen?.endIfSuperseded();
      claims.release(() => true);
      for (const scope of movedScopes) {
        // A widget's change says nothing of a traversal that the page around it is still to show.
        const hasOwnHistory = isWidgetRouter(scope.router) === true;
        if (hasOwnHistory || !scope.isWidget) scope.router.history.settle();
        scope.address = addressOf(scope);
        // A page that the router was heading for, and has turned away from.
        cancel(scope);
        shared.overrides.clear();
      }
      movedScopes.clear();
    },

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
