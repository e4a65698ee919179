"use client";

import {
  GlobalLayoutRouterContext,
  LayoutRouterContext,
} from "next/dist/shared/lib/app-router-context.shared-runtime.js";
import { usePathname, useSelectedLayoutSegments } from "next/navigation.js";
import { useContext, type ReactNode } from "react";
import type { PushedPage } from "../core/router.js";
import { clipOf, rectOf } from "../dom/measure.js";
import { readOffsets, sameOffsets, writeOffsets } from "../history/offsets.js";
import type { ReactRouter } from "../react/binding.js";
import { Scope, type SsgoiProps } from "../react/scope.js";
import { browserRouter } from "../runtime.js";

// No public hook tells of a rewrite or of `scroll: false`, so two of Next's own contexts are read.
// Their fields have moved between versions, and each may be missing.

/** A node of the route tree: its segment, its slots and, on a page, the query that it was given. */
interface RouteTree {
  0: unknown;
  1: { children?: RouteTree };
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
  scrollRef?: ScrollIntent;
  focusAndScrollRef?: ScrollIntent;
}

/** What the server rendered the page with, after any rewrite. Next 15 has it in the segment. */
function renderedQuery(tree: RouteTree | undefined): string {
  if (!tree) return "";
  if (tree[1].children) return renderedQuery(tree[1].children);
  return String(tree[0]) + (tree[5] ?? "");
}

function isGoingToScroll(context: GlobalContext | null): boolean {
  const intent = context?.scrollRef ?? context?.focusAndScrollRef;
  return !!(intent?.apply ?? intent?.scrollRef?.current);
}

/**
 * Next stops as soon as the page's top edge is in the window, which can be under a sticky header or
 * above a pane. Where it stopped like that, this goes the rest of the way.
 */
function finishScroll({ page, before }: PushedPage): void {
  const { top } = rectOf(page);
  if (location.hash || top <= -1) return;
  const hasMoved = !sameOffsets(readOffsets(page), before);
  if (hasMoved || top < clipOf(page).open.top + 1) writeOffsets(page, []);
}

function useNextRouter(): ReactRouter {
  const layout = useContext(LayoutRouterContext) as LayoutContext | null;
  const global = useContext(GlobalLayoutRouterContext) as GlobalContext | null;
  const segments = useSelectedLayoutSegments() as string[] | null;
  return {
    ...browserRouter,
    isWidget: false,
    path: usePathname(),
    // An intercepted route, and `history.pushState`, change the path and leave these as they were.
    route: segments
      ? segments.join("/") + renderedQuery(layout?.parentTree ?? layout?.tree)
      : undefined,
    // Next goes Back in a transition, which React renders at once when it starts in `popstate`.
    isHurriedTransition: globalThis.event?.type === "popstate",
    scrollPushedPage(pushed) {
      if (isGoingToScroll(global)) return () => finishScroll(pushed);
    },
  };
}

// No markup depends on the route. Under `cacheComponents`, to read it on the server would keep
// every dynamic page from being prerendered.
const useRouter = typeof window === "undefined" ? () => browserRouter : useNextRouter;

/** Animates the App Router's page changes among its children. Put it in a layout. */
export const Ssgoi = ({ config, children }: SsgoiProps): ReactNode => (
  <Scope config={config} router={useRouter()}>
    {children}
  </Scope>
);
