"use client";

import {
  useMatch,
  useMatches,
  useRouter,
  type AnyRouter,
  type ParsedLocation,
} from "@tanstack/react-router";
import { useContext, useEffect, type ReactNode } from "react";
import { samePath } from "../core/match.js";
import { anchorOf, isInside, type Scope as CoreScope } from "../core/scope.js";
import { managesScroll } from "../core/scroll.js";
import { readOffsets, writeOffsets, type Offsets } from "../history/offsets.js";
import { openAtStart } from "../history/open-at-start.js";
import { DomChange } from "../no-framework/dom-change.js";
import { BindingContext, type ReactRouter } from "../react/binding.js";
import { Scope, type SsgoiProps } from "../react/scope.js";
import { browserRouter } from "../runtime.js";

/** Nothing public tells of `resetScroll`. Its field has moved between versions. */
interface ScrollIntent {
  resetNextScroll?: boolean;
  _scroll?: { n?: boolean };
}

/** The scopes of one router, each with the id of the match that it stands in. */
type Scopes = Map<CoreScope, string>;

const scopesOfRouters = new WeakMap<AnyRouter, Scopes>();

/**
 * The router's render is urgent, and cannot be held. But the router commits through this method of
 * its own once the loaders are done, and waits for it.
 */
function holdCommits(tanStack: AnyRouter, scopes: Scopes): void {
  const commitWithOwnTransition = tanStack.startViewTransition;
  tanStack.startViewTransition = async (commit) => {
    const matches = tanStack.matchRoutes(tanStack.latestLocation as ParsedLocation);
    const to = matches.at(-1)?.pathname ?? "/";
    const changing = [...scopes]
      .filter(
        ([{ page = to }, id]) => !samePath(page, to) && matches.some((each) => each.id === id),
      )
      .map(([scope]) => scope)
      .sort((a, b) => Number(isInside(b, a)) - Number(isInside(a, b)));
    const change = new DomChange(changing, to, browserRouter);
    await change.hold();
    try {
      await commitWithOwnTransition(commit);
    } finally {
      // The render has taken it from there, unless a later navigation has come first.
      change.cancel("no commit");
    }
  };
}

/**
 * After its render the router scrolls the window to the top, on Back too unless it is set to
 * restore, and gives a pane the offset of the page before. The scope has scrolled by then.
 */
function keepOffsets(tanStack: AnyRouter, scopes: Scopes): void {
  let isTraversal = false;
  let kept: { page: Element; offsets: Offsets }[] = [];
  tanStack.subscribe("onBeforeRouteMount", () => {
    isTraversal = !!browserRouter.history.position().traversal;
  });
  tanStack.subscribe("onResolved", ({ pathChanged }) => {
    const pages = pathChanged ? [...scopes.keys()].filter(managesScroll).map(anchorOf) : [];
    kept = pages.map((page) => ({ page, offsets: readOffsets(page) }));
  });
  tanStack.subscribe("onRendered", () => {
    for (const { page, offsets } of kept.splice(0)) {
      // On a push the window is the router's, which may be set to reopen a page where it was left.
      const hasScrolled = !isTraversal && scrollY > 0;
      writeOffsets(page, hasScrolled ? [[scrollX, scrollY], ...offsets.slice(1)] : offsets);
    }
  });
}

function scopesOf(tanStack: AnyRouter): Scopes {
  const known = scopesOfRouters.get(tanStack);
  if (known) return known;
  const scopes: Scopes = new Map();
  scopesOfRouters.set(tanStack, scopes);
  holdCommits(tanStack, scopes);
  keepOffsets(tanStack, scopes);
  return scopes;
}

/** Makes the scope around it known to the router. */
function Enlist(): null {
  const tanStack: AnyRouter = useRouter();
  const scope = useContext(BindingContext)?.binding.scope;
  const matchId: string = useMatch({ strict: false, select: ({ id }) => id });
  useEffect(() => {
    if (!scope) return;
    scopesOf(tanStack).set(scope, matchId);
    return () => void scopesOf(tanStack).delete(scope);
  }, [tanStack, scope, matchId]);
  return null;
}

function useTanStackRouter(): ReactRouter {
  const tanStack: AnyRouter & ScrollIntent = useRouter();
  // The location changes before the loaders have run, and the matches with the page.
  const path: string = useMatches({ select: (matches) => matches.at(-1)?.pathname ?? "/" });
  const hash = tanStack.latestLocation.hash;
  return {
    ...browserRouter,
    path,
    hash,
    navigate: (href, replace) => tanStack.navigate({ href, replace }),
    keepsScroll: () => (tanStack._scroll?.n ?? tanStack.resetNextScroll) === false,
    scrollPushedPage: ({ page, host }) => openAtStart(page, host, hash),
  };
}

/** Animates TanStack Router's page changes among its children. Put it around an `Outlet`. */
export const Ssgoi = ({ config, children }: SsgoiProps): ReactNode => (
  <Scope config={config} router={useTanStackRouter()}>
    <Enlist />
    {children}
  </Scope>
);
