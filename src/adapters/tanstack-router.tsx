"use client";

import {
  useMatch,
  useMatches,
  useRouter,
  type AnyRouter,
  type ParsedLocation,
  type RouterHistory as TanStackHistory,
} from "@tanstack/react-router";
import { useContext, useEffect, type ReactNode } from "react";
import { DomChange } from "../bindings/dom/dom-change.js";
import { BindingContext, type ReactRouter } from "../bindings/react/binding.js";
import { ReactScope, type SsgoiProps } from "../bindings/react/scope.js";
import { attempt } from "../errors.js";
import { readOffsets, sameOffsets, writeOffsets, type Offsets } from "../history/offsets.js";
import { openAtStart } from "../history/open-at-start.js";
import { createRouterHistory, type Move, type RouterHistory } from "../history/router-history.js";
import { browserHistory, browserRouter } from "../navigation/browser-router.js";
import { loaded } from "../navigation/loader.js";
import { anchorOf, managesScroll, type Scope } from "../navigation/scope.js";
import { samePath } from "../rules/paths.js";

/** Nothing public tells of `resetScroll`. Its field has moved between versions. */
interface ScrollIntent {
  resetNextScroll?: boolean;
  _scroll?: { n?: boolean };
}

/** What is kept of one router, for all of its scopes. */
interface Watched {
  /** Each with the id of the match that it stands in. */
  scopes: Map<Scope, string>;
  history: RouterHistory;
  /** The path that the router is committing, or has committed last. */
  path: string;
  /** A scope has been committed, and the router is held for it. */
  isJoined?: boolean;
}

interface Match {
  pathname: string;
  /** Its field has moved between versions. */
  _notFound?: boolean;
  globalNotFound?: boolean;
}

const watchedRouters = new WeakMap<AnyRouter, Watched>();

/** A path that no route has is matched by the layouts around it alone. */
function pathOf(matches: Match[], asked: string): string {
  const isUnknown = matches.some((match) => match._notFound ?? match.globalNotFound);
  return isUnknown ? asked : (matches.at(-1)?.pathname ?? "/");
}

/** The path that the router is heading for, and the scopes that are going to change their page. */
function findChange(tanStack: AnyRouter, watched: Watched): { to: string; changing: Scope[] } {
  const location = tanStack.latestLocation as ParsedLocation;
  const matches = tanStack.matchRoutes(location);
  const to = pathOf(matches, location.pathname);
  const changing = [...watched.scopes]
    .filter(([{ page = to }, id]) => !samePath(page, to) && matches.some((each) => each.id === id))
    .map(([scope]) => scope);
  return { to, changing };
}

function startChange(tanStack: AnyRouter, watched: Watched): DomChange {
  const { to, changing } = findChange(tanStack, watched);
  watched.path = (tanStack.latestLocation as ParsedLocation).pathname;
  return new DomChange(changing, to, { ...browserRouter, history: watched.history });
}

/** The router's blockers have let the navigation pass, and its loaders are about to run. */
function tellHeading(tanStack: AnyRouter, watched: Watched): void {
  const scopes = [...watched.scopes.keys()];
  // To match the routes once more would run the app's `params.parse` and its kin.
  if (!scopes.some(({ config }) => config.features?.length)) return;
  const { to, changing } = findChange(tanStack, watched);
  for (const scope of scopes)
    loaded.player?.head(scope, changing.includes(scope) ? { to } : undefined);
}

/**
 * The router's render is urgent, and cannot be held. But the router commits through this method of
 * its own once the loaders are done, and waits for it.
 */
function holdCommits(tanStack: AnyRouter, watched: Watched): void {
  const commitWithOwnTransition = tanStack.startViewTransition;
  if (typeof commitWithOwnTransition !== "function") return;
  tanStack.startViewTransition = async (commit) => {
    const change = attempt(() => startChange(tanStack, watched));
    await change?.hold();
    try {
      await commitWithOwnTransition(commit);
    } finally {
      // The render has taken it from there, unless a later navigation has come first.
      change?.cancel("no commit");
    }
  };
}

/**
 * After its render the router scrolls the window to the top, on Back too unless it is set to
 * restore, and gives a pane the offset of the page before. The scope has scrolled by then.
 */
function keepOffsets(tanStack: AnyRouter, { scopes, history }: Watched): void {
  let isTraversal = false;
  /** The offsets of each scope's page, as the old one was left and as the new one was opened. */
  let left: Offsets[] = [];
  let kept: { page: Element; offsets: Offsets }[] = [];
  const leftKeys = new Set<string>();
  const findPages = (): Element[] => [...scopes.keys()].filter(managesScroll).map(anchorOf);

  tanStack.subscribe("onBeforeLoad", () => (left = findPages().map(readOffsets)));
  tanStack.subscribe("onBeforeRouteMount", () => {
    isTraversal = !!history.position().traversal;
  });
  tanStack.subscribe("onResolved", ({ pathChanged }) => {
    kept = (pathChanged ? findPages() : []).map((page) => ({ page, offsets: readOffsets(page) }));
  });
  tanStack.subscribe("onRendered", ({ fromLocation, toLocation }) => {
    const { getScrollRestorationKey: keyOf } = tanStack.options;
    if (keyOf && fromLocation) leftKeys.add(keyOf(fromLocation));
    kept.splice(0).forEach(({ page, offsets }, index) => {
      if (isTraversal) return writeOffsets(page, offsets);
      // On a push the router may be set to reopen a page where it was left.
      const reopens = (offset: number[], depth: number): boolean => {
        if (!offset[1]) return false;
        if (depth === 0) return true;
        const isCarriedOver = sameOffsets(offset, left[index]?.[depth]);
        return !!keyOf && (leftKeys.has(keyOf(toLocation)) || !isCarriedOver);
      };
      const wanted = readOffsets(page).map((offset, depth) =>
        reopens(offset, depth) ? offset : (offsets[depth] ?? []),
      );
      writeOffsets(page, wanted);
    });
  });
}

function followHistory(tanStack: AnyRouter): RouterHistory {
  const own = tanStack.history as TanStackHistory;
  const history = createRouterHistory(browserHistory, own.location.pathname, () => own.back());
  let index = own.location.state.__TSR_index;
  const moves: Record<string, Move> = { PUSH: "push", REPLACE: "replace" };
  // Early versions call this with nothing.
  own.subscribe((event?: { action?: { type: string } }) => {
    const { pathname, state } = own.location;
    const delta = state.__TSR_index - index;
    index = state.__TSR_index;
    attempt(() => history.move(moves[event?.action?.type ?? ""] ?? (delta || "pop"), pathname));
  });
  return history;
}

function watch(tanStack: AnyRouter): Watched {
  const known = watchedRouters.get(tanStack);
  if (known) return known;
  const path = (tanStack.latestLocation as ParsedLocation).pathname;
  const watched: Watched = { scopes: new Map(), history: followHistory(tanStack), path };
  watchedRouters.set(tanStack, watched);
  return watched;
}

/** Makes the scope around it known to the router. */
function Enlist(): null {
  const tanStack: AnyRouter = useRouter();
  const scope = useContext(BindingContext)?.binding.scope;
  const matchId: string = useMatch({ strict: false, select: ({ id }) => id });
  useEffect(() => {
    if (!scope) return;
    const watched = watch(tanStack);
    if (!watched.isJoined) {
      watched.isJoined = true;
      holdCommits(tanStack, watched);
      attempt(() => keepOffsets(tanStack, watched));
      tanStack.subscribe("onBeforeLoad", () => attempt(() => tellHeading(tanStack, watched)));
    }
    watched.scopes.set(scope, matchId);
    return () => void watched.scopes.delete(scope);
  }, [tanStack, scope, matchId]);
  return null;
}

function useTanStackRouter(): ReactRouter {
  const tanStack: AnyRouter & ScrollIntent = useRouter();
  const watched = typeof window === "undefined" ? undefined : watch(tanStack);
  // The location changes before the loaders have run, and the matches with the page.
  const path: string = useMatches({ select: (matches) => pathOf(matches, watched?.path ?? "/") });
  const { hash: given, state } = tanStack.latestLocation as ParsedLocation;
  const skipsHash = state.__hashScrollIntoViewOptions === false;
  const hash = skipsHash ? "" : given;
  return {
    ...browserRouter,
    history: watched?.history ?? browserHistory,
    path,
    hash,
    isAlwaysHeld: true,
    navigate: (href, replace) => tanStack.navigate({ href, replace }),
    // For a hash that it is not to scroll to, the router does not scroll at all.
    keepsScroll: () =>
      (skipsHash && !!given) || (tanStack._scroll?.n ?? tanStack.resetNextScroll) === false,
    scrollPushedPage: ({ page, outer }) => openAtStart(page, outer, hash),
  };
}

/** Animates TanStack Router's page changes among its children. Put it around an `Outlet`. */
export const Ssgoi = ({ config, children }: SsgoiProps): ReactNode => (
  <ReactScope config={config} router={useTanStackRouter()}>
    <Enlist />
    {children}
  </ReactScope>
);
