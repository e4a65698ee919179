"use client";

import {
  AppRouterContext,
  GlobalLayoutRouterContext,
  LayoutRouterContext,
} from "next/dist/shared/lib/app-router-context.shared-runtime.js";
import { usePathname, useSelectedLayoutSegments } from "next/navigation.js";
import { useContext, type ReactNode } from "react";
import type { ReactRouter } from "../bindings/react/binding.js";
import { ReactScope, type SsgoiProps } from "../bindings/react/scope.js";
import { useNavigationEnd } from "../bindings/react/use-navigation-end.js";
import { isPane, lineage, rectOf } from "../dom/measure.js";
import { warn } from "../errors.js";
import { readOffsets, sameOffsets, writeOffsets } from "../history/offsets.js";
import { browserHistory } from "../navigation/browser-router.js";
import type { PushedPage } from "../navigation/router.js";

// No public hook tells of a rewrite or of `scroll: false`, so two of Next's own contexts are read.
// Their fields have moved between versions, and each may be missing.

/** A node of the route tree: its segment, its slots and, on a page, the query that it was given. */
interface RouteTree {
  0: unknown;
  1: Record<string, RouteTree>;
  5?: string;
}

interface LayoutContext {
  parentTree?: RouteTree;
  tree?: RouteTree;
}

interface ScrollIntent {
  apply?: boolean;
  scrollRef?: { current: boolean } | null;
}

interface GlobalContext {
  tree?: RouteTree;
  scrollRef?: ScrollIntent;
  focusAndScrollRef?: ScrollIntent;
}

interface NextRouter extends ReactRouter {
  /** What the scope's layout has in its `children` slot, and what all slots of the app have. */
  ownRoute: string;
  wholeRoute: string;
  /** Next makes a new one for each navigation of its own. */
  scrollIntent?: ScrollIntent;
}

const UNREADABLE = "?";

/** A route as text, with the query that a rewrite gave it. Next 15 has that in the segment. */
function describe(tree: RouteTree | undefined, slots: "children" | "all"): string {
  if (!tree) return "";
  if (!tree[1] || typeof tree[1] !== "object") {
    if (process.env.NODE_ENV !== "production") {
      warn("Ssgoi cannot read this version of Next's routes, so intercepted ones play as pages");
    }
    return UNREADABLE;
  }
  const inner = slots === "all" ? Object.values(tree[1]) : [tree[1].children];
  const below = inner.map((slot) => describe(slot, slots));
  return `${String(tree[0])}${tree[5] ?? ""}(${below.sort().join()})`;
}

function keepsPage(now: NextRouter, before: NextRouter): boolean {
  if (now.ownRoute !== before.ownRoute || now.wholeRoute === UNREADABLE) return false;
  // An intercepted route, or another slot.
  if (now.wholeRoute !== before.wholeRoute) return true;
  // Two paths are rewritten to one page, or else the app has called `history.pushState`.
  const { traversal } = now.history.position();
  if (traversal) return !Object.keys(traversal.crossed.steps).length;
  return now.scrollIntent === before.scrollIntent;
}

function topOfPane(page: Element): number {
  const pane = lineage(page.parentElement).find(isPane);
  return pane ? Math.max(0, rectOf(pane).top + pane.clientTop) : 0;
}

/**
 * Next stops as soon as the page's top edge is in the window, which can be under a sticky header or
 * above a pane. Where it stopped like that, this goes the rest of the way.
 */
function finishScroll({ page, before }: PushedPage): void {
  const { top } = rectOf(page);
  if (location.hash || top <= -1) return;
  const hasMoved = !sameOffsets(readOffsets(page), before);
  if (hasMoved || top < topOfPane(page) + 1) writeOffsets(page, []);
}

function useNextRouter(): ReactRouter {
  const layout = useContext(LayoutRouterContext) as LayoutContext | null;
  const global = useContext(GlobalLayoutRouterContext) as GlobalContext | null;
  const scrollIntent = global?.scrollRef ?? global?.focusAndScrollRef;
  const segments = String(useSelectedLayoutSegments());
  const appRouter = useContext(AppRouterContext);
  const navigate = (path: string, replace: boolean): void =>
    appRouter?.[replace ? "replace" : "push"](path);
  const navigateAndTell = useNavigationEnd(navigate);
  const router: NextRouter = {
    history: browserHistory,
    isAlwaysHeld: !!global,
    isWidget: false,
    path: usePathname(),
    ownRoute: segments + describe(layout?.parentTree ?? layout?.tree, "children"),
    wholeRoute: describe(global?.tree, "all"),
    scrollIntent,
    // The Pages Router loads its data outside of React's transitions.
    navigate: global ? navigateAndTell : navigate,
    // Under the Pages Router there is no route tree, and each path is a page.
    keepsPage: (committed) => !!global && keepsPage(router, committed as NextRouter),
    // Next goes Back in a transition, which React renders at once when it starts in `popstate`.
    isUrgentTransition: globalThis.event?.type === "popstate",
    keepsScroll: () => !(scrollIntent?.apply ?? scrollIntent?.scrollRef?.current),
    scrollPushedPage: (pushed) => () => finishScroll(pushed),
  };
  return router;
}

// No markup depends on the route. Under `cacheComponents`, to read it on the server would keep
// every dynamic page from being prerendered.
const useNoRouter = (): ReactRouter => ({ history: browserHistory, scrollPushedPage() {} });
const useRouter = typeof window === "undefined" ? useNoRouter : useNextRouter;

/** Animates the App Router's page changes among its children. Put it in a layout. */
export const Ssgoi = ({ config, children }: SsgoiProps): ReactNode => (
  <ReactScope config={config} router={useRouter()}>
    {children}
  </ReactScope>
);
