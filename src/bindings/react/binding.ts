// `scope.tsx` calls `beforeChildren` and `afterChildren` as it renders, and then `beforeCommit` and
// `afterCommit`. Before the next paint, `closeCommitWhenDone` has the coordinator scroll and play.
//
// A render can be held if it is one of React's transitions, as that of a link in Next is.
import { createContext } from "react";
import { contentsBetween } from "../../dom/region.js";
import { attempt } from "../../errors.js";
import { commitPage, keepPage, seeNavigation } from "../../navigation/coordinator.js";
import { loaded } from "../../navigation/loader.js";
import type { Navigation } from "../../navigation/navigation.js";
import type { Router } from "../../navigation/router.js";
import { isInside, mountedScopes, type Scope } from "../../navigation/scope.js";
import { samePath } from "../../rules/paths.js";
import { closeCommitWhenDone, leaveOnce } from "./close-commit.js";

/** What it takes to wait for a page that comes after its path. */
export interface LatePages {
  /** The path of a scope is about to be committed. */
  watch(scope: Scope): void;
  /** It has been. If the page is as it was, the navigation waits for it, and this says so. */
  waitIfUnchanged(scope: Scope, to: string, router: Router): boolean;
}

/** A router as one render sees it. */
export interface ReactRouter extends Router {
  /** Whether the scope keeps its page although the path has changed, as under a modal route. */
  keepsPage?(committed: ReactRouter): boolean;
  /** Present where a new path does not always bring a new page in the same commit. */
  latePages?: LatePages;
  /** Changes with each move, in a router whose history learns of moves only from their commits. */
  entryKey?: string;
  /** This render is one of React's transitions, although React has made it urgent. */
  isUrgentTransition?: boolean;
  /** Each of its navigations is one of React's transitions, or can be held in some other way. */
  isAlwaysHeld?: boolean;
}

/** What React has told of a scope and its pages. */
export interface Binding {
  scope: Scope;
  /** The text nodes before and after the scope's children. */
  edges: { start?: Node; end?: Node };
  /** The router at the last commit, and in the latest render. */
  committed: ReactRouter;
  rendered: ReactRouter;
  /** The scope's page is the id of a `SsgoiTransition`, not a path. */
  isNamed?: boolean;
  /** The id of the `SsgoiTransition` in the render under way. */
  comingId?: string;
  /** Some page of the scope has had such an id. */
  hasNamedPages?: boolean;
  isUnderSuspense?: boolean;
  /** A new page has been committed, and its passive effects have not run yet. */
  awaitsPassiveEffects?: boolean;
}

/** Changes with the path, so that a page that stays renders and says so. */
export const BindingContext = /* @__PURE__ */ createContext<{ binding: Binding } | undefined>(
  undefined,
);

export function createBinding(router: ReactRouter, parent?: Binding): Binding {
  const edges: Binding["edges"] = {};
  const contents: Scope["contents"] = () => contentsBetween(edges.start, edges.end);
  const scope: Scope = { key: "", config: {}, router, parent: parent?.scope, contents };
  return { scope, edges, committed: router, rendered: router };
}

function changesPath({ committed }: Binding, { path }: ReactRouter): boolean {
  const before = committed.path;
  return typeof path === "string" && typeof before === "string" && !samePath(path, before);
}

/** The page that a render changes to, if it changes the page. */
function destination(binding: Binding, router: ReactRouter): string | undefined {
  const { scope, comingId, committed } = binding;
  if (!mountedScopes.has(scope)) return;
  let to: string | undefined;
  if (changesPath(binding, router) && !router.keepsPage?.(committed)) to = comingId ?? router.path;
  else if (binding.isNamed) to = comingId;
  return to === scope.page ? undefined : to;
}

/**
 * Holds a render that changes the page until the browser has captured the old one, by suspending.
 * React may repeat the render any number of times, or drop it.
 */
function holdRender(
  binding: Binding,
  router: ReactRouter,
  canHold: boolean,
  wouldRepeatWork?: () => boolean,
): Navigation | undefined {
  const held = attempt(() => {
    const to = destination(binding, router);
    if (to === undefined) return;
    const navigation = seeNavigation(binding.scope, to, router);
    // The polyfill engine needs no hold, and so constructs no custom element twice.
    const onlyForOnLeave = canHold && !navigation.timeline && wouldRepeatWork?.();
    return {
      navigation,
      wait: onlyForOnLeave ? navigation.callOnLeave() : navigation.prepare(canHold),
    };
  });
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 has no `use`.
  if (held?.wait) throw held.wait;
  return held?.navigation;
}

/** The scope is rendering, and its children are still to. */
export function beforeChildren(binding: Binding, router: ReactRouter, canHold: boolean): void {
  binding.rendered = router;
  binding.comingId = undefined;
  if (!changesPath(binding, router)) return;
  // It may not keep the inner scope that has claimed the commit.
  loaded.player?.releaseClaim((claimant) => isInside(claimant, binding.scope));
  // Holding here spares the children a second render. But only they can tell the new id, or
  // whether an inner scope stays.
  const hasInnerScope = [...mountedScopes].some((scope) => isInside(scope, binding.scope));
  if (!binding.hasNamedPages && !hasInnerScope) holdRender(binding, router, canHold);
}

/** The scope's children have rendered. */
export function afterChildren(
  binding: Binding,
  router: ReactRouter,
  canHold: boolean,
  wouldRepeatWork: () => boolean,
): void {
  if (!changesPath(binding, router)) return;
  // If no commit comes, the route is waiting for the network. React renders again when it answers.
  holdRender(binding, router, canHold, wouldRepeatWork)?.timeline?.expectCommit();
}

function writeEnd({ edges: { end } }: Binding, text: string): void {
  if (end && end.nodeValue !== text) end.nodeValue = text;
}

/** React is about to change the DOM. */
export function beforeCommit(
  binding: Binding,
  router: ReactRouter,
  willBeBlank?: () => boolean,
): void {
  if (router.entryKey !== binding.committed.entryKey) router.history.beforeCommit?.();
  const to = destination(binding, router);
  if (to === undefined) return;
  writeEnd(binding, "");
  leaveOnce(seeNavigation(binding.scope, to, router), willBeBlank);
  // React puts the new page ahead of this node. A `normalize()` as the old one unmounts would
  // remove it if it were empty.
  writeEnd(binding, " ");
  if (!binding.isNamed && binding.comingId === undefined) router.latePages?.watch(binding.scope);
}

/** React has changed the DOM, and has not yet run the new page's layout effects. */
export function afterCommit(binding: Binding, router: ReactRouter): void {
  const { scope, comingId } = binding;
  writeEnd(binding, "");
  const to = destination(binding, router);
  const hasNewPath = changesPath(binding, router);
  const hasNewEntry = router.entryKey !== binding.committed.entryKey;
  binding.committed = router;
  if (to !== undefined) {
    if (router.latePages?.waitIfUnchanged(scope, to, router)) return;
    commitPage(scope, to, router);
    binding.awaitsPassiveEffects = true;
    closeCommitWhenDone();
  } else if (hasNewPath || hasNewEntry) {
    keepPage(scope, router);
    closeCommitWhenDone();
  }
  if (comingId !== undefined || hasNewPath || scope.page === undefined) {
    scope.page = comingId ?? router.path;
    binding.isNamed = comingId !== undefined;
  }
}

/** The passive effects of the scope's children have run, which can be after the first paint. */
export function afterPassiveEffects(binding: Binding): void {
  if (binding.awaitsPassiveEffects) attempt(() => binding.scope.restoration?.afterEffects());
  binding.awaitsPassiveEffects = false;
}

/**
 * The router that a `SsgoiTransition` changes its page under. In a commit that moves the router,
 * it is called ahead of its scope, and has to be told of that move.
 */
export const routerOfPage = (binding: Binding): ReactRouter => ({
  ...binding.committed,
  history: binding.rendered.history,
});
