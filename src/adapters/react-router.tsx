"use client";

import { Children, isValidElement, useContext, useEffect, type ReactNode } from "react";
import {
  parsePath,
  Routes,
  UNSAFE_DataRouterContext,
  UNSAFE_DataRouterStateContext,
  UNSAFE_NavigationContext,
  useLocation,
  useNavigate,
  useNavigation,
  type Location,
  type Navigator,
  type RoutesProps,
} from "react-router";
import { BindingContext, type ReactRouter } from "../bindings/react/binding.js";
import { latePages } from "../bindings/react/late-page.js";
import { ReactScope, type SsgoiProps } from "../bindings/react/scope.js";
import { useNavigationEnd } from "../bindings/react/use-navigation-end.js";
import { createMemoryHistory, type MemoryLocation } from "../history/memory-history.js";
import { openAtStart } from "../history/open-at-start.js";
import type { SessionHistory } from "../history/session-history.js";
import { browserHistory, browserRouter } from "../navigation/browser-router.js";
import { loaded } from "../navigation/loader.js";

/** In declarative mode the navigator is the history itself, which has these too. */
type HistoryNavigator = Navigator & { action?: string; index?: number };

/** What is kept of one router, for all of its scopes. */
interface Watched {
  /** Declarative mode is given the option, and drops it. */
  preventScrollReset?: boolean;
  /** Present for a memory router. */
  historyAt?: (location: Location, action: string | undefined) => SessionHistory;
}

const watchedRouters = new WeakMap<Navigator, Watched>();

/** Of React Router's histories, only the one in memory does not encode a path as a URL. */
const isInMemory = (navigator: Navigator): boolean =>
  navigator.encodeLocation?.("/é").pathname === "/é";

function followInMemory(navigator: HistoryNavigator, first: Location): Watched["historyAt"] {
  const historyAt = createMemoryHistory(() => navigator.go(-1));
  const firstIndex = navigator.index;

  /** The way to one of the `initialEntries`. A data router gives no index, but names the first. */
  function wayTo(): MemoryLocation["action"] {
    const { index } = navigator;
    if (index !== undefined && firstIndex !== undefined)
      return index > firstIndex ? "forward" : "back";
    return first.key === "default" ? "forward" : "back";
  }

  return ({ key }, action) => {
    if (action === "PUSH") return historyAt({ key, action: "push" });
    if (action === "REPLACE") return historyAt({ key, action: "replace" });
    return historyAt({ key, action: wayTo() });
  };
}

function watch(navigator: Navigator, location: Location): Watched {
  const known = watchedRouters.get(navigator);
  if (known) return known;
  const watched: Watched = {};
  watchedRouters.set(navigator, watched);
  if (isInMemory(navigator)) watched.historyAt = followInMemory(navigator, location);
  for (const method of ["push", "replace"] as const) {
    const navigate = navigator[method].bind(navigator);
    navigator[method] = (to, state, options) => {
      watched.preventScrollReset = options?.preventScrollReset;
      navigate(to, state, options);
    };
  }
  return watched;
}

/** The path of the page under a modal, which an app gives as `<Routes location={background}>`. */
function findBackground(children: ReactNode): string | undefined {
  const routes = Children.toArray(children).find(
    (child) => isValidElement(child) && child.type === Routes,
  );
  const given = isValidElement<RoutesProps>(routes) ? routes.props.location : undefined;
  return (typeof given === "string" ? parsePath(given) : given)?.pathname;
}

function useReactRouter(children: ReactNode): ReactRouter {
  const location = useLocation();
  const navigate = useNavigate();
  // In version 6 the hook drops the promise of a data router.
  const dataRouter = useContext(UNSAFE_DataRouterContext)?.router;
  // No public hook tells of the kind of history, or of `preventScrollReset`.
  const navigator: HistoryNavigator = useContext(UNSAFE_NavigationContext).navigator;
  const dataState = useContext(UNSAFE_DataRouterStateContext);
  const watched = typeof window === "undefined" ? {} : watch(navigator, location);
  const inMemory = watched.historyAt?.(location, dataState?.historyAction ?? navigator.action);
  return {
    ...browserRouter,
    path: findBackground(children) ?? location.pathname,
    latePages,
    history: inMemory ?? browserHistory,
    entryKey: inMemory && location.key,
    isWidget: !!inMemory,
    hash: location.hash,
    navigate: useNavigationEnd((path, replace) =>
      dataRouter ? dataRouter.navigate(path, { replace }) : navigate(path, { replace }),
    ),
    keepsScroll: () => !!(dataState ?? watched).preventScrollReset,
    scrollPushedPage: ({ page, outer }) => openAtStart(page, outer, location.hash),
  };
}

/** Tells the scope around it of the page whose loaders, or whose code, a data router is fetching. */
function TellHeading(): null {
  const scope = useContext(BindingContext)?.binding.scope;
  const { router, basename = "" } = useContext(UNSAFE_DataRouterContext) ?? {};
  const navigation = useNavigation();
  const location = useLocation();
  // An action that is still being submitted may well leave the page as it is.
  const loading = navigation.state === "loading" ? navigation.location.pathname : undefined;
  useEffect(() => {
    if (!scope || !router || !loading) return;
    const to = loading.slice(basename.replace(/\/$/, "").length) || "/";
    // The router has no other way to drop a navigation than to make another.
    const options = { replace: true, preventScrollReset: true, state: location.state as unknown };
    loaded.player?.head(scope, { to, giveUp: () => void router.navigate(location, options) });
    return () => loaded.player?.head(scope);
  }, [scope, router, basename, loading, location]);
  return null;
}

/** Animates React Router's page changes among its children. Put it around an `Outlet` or `Routes`. */
export const Ssgoi = ({ config, children }: SsgoiProps): ReactNode => (
  <ReactScope config={config} router={useReactRouter(children)}>
    {useContext(UNSAFE_DataRouterStateContext) && <TellHeading />}
    {children}
  </ReactScope>
);
