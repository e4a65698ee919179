import { useBeforeLeave, useIsRouting, useLocation, useNavigate } from "@solidjs/router";
import {
  children,
  createComponent,
  createContext,
  createEffect,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  useContext,
  type Accessor,
  type ParentComponent,
} from "solid-js";
import type { DomChange } from "../bindings/dom/dom-change.js";
import { groupOf, type ScopeGroup } from "../bindings/dom/scope-group.js";
import type { Contents } from "../dom/region.js";
import { createRouterHistory, type Move, type RouterHistory } from "../history/router-history.js";
import { browserHistory, browserRouter } from "../navigation/browser-router.js";
import {
  handle,
  pendingInfo,
  playingInfo,
  subscribe,
  type Handle,
} from "../navigation/controls.js";
import type { Router } from "../navigation/router.js";
import type { Scope } from "../navigation/scope.js";
import type { NavigationInfo, SsgoiConfig } from "../rules/config.js";

interface Parent {
  scope?: Scope;
}

const ParentContext = /* @__PURE__ */ createContext<Parent>({});

/** In Solid 2 a context is its own provider. */
const isSolid2 = (): boolean => typeof ParentContext === "function";

/** Calls `action` with each value of `source`, once the DOM shows it. */
function afterRender<T>(source: () => T, action: (value: T) => void): void {
  const act = (value: T): void => untrack(() => action(value));
  if (isSolid2()) Reflect.apply(createEffect, undefined, [source, act]);
  else createEffect(() => act(source()));
}

/** Tells a group of the router's moves, for as long as the outermost scope stands. */
function follow(group: ScopeGroup, router: Router, history: RouterHistory): void {
  const location = useLocation();
  const isRouting = useIsRouting();
  let keepsScroll = false;
  let change: DomChange | undefined;
  let heading = untrack(() => location.pathname);
  let lastAddress = untrack(() => location.pathname + location.search + location.hash);
  /** Only a move through the history comes unannounced. */
  let announced: Move = "pop";

  useBeforeLeave((event) => {
    const { to, options } = event;
    keepsScroll = options?.scroll === false;
    announced = typeof to === "number" ? to : options?.replace ? "replace" : "push";
    queueMicrotask(() => event.defaultPrevented && (announced = "pop"));
  });

  // A memo runs as a navigation begins, ahead of the DOM. In Solid 2 a promise from it holds that.
  const held = createMemo(() => {
    const to = location.pathname;
    const address = to + location.search + location.hash;
    if (address === lastAddress || typeof window === "undefined") return;
    lastAddress = address;
    history.move(announced, to);
    announced = "pop";
    if (to === heading) return;
    heading = to;
    return untrack(() => {
      const seen = group.see(to, {
        ...router,
        hash: location.hash,
        keepsScroll: () => keepsScroll,
      });
      change = seen;
      if (!isSolid2()) return seen.leave();
      // By then the routes that are left have been disposed of, and their scopes with them.
      return Promise.resolve()
        .then(() => seen.hold())
        .then(() => seen.leave());
    });
  });

  afterRender(
    () => [held(), location.pathname, isRouting()] as const,
    ([, , isPending]) => {
      const rendered = change;
      // The router writes its history entry, and scrolls, at the end of the same update.
      if (!isPending) queueMicrotask(() => rendered?.commit());
    },
  );
}

/** The router of an outermost scope, which those inside it share. */
function createRouter(group: ScopeGroup): Router {
  if (typeof window === "undefined") return browserRouter;
  const location = useLocation();
  const navigate = useNavigate();
  const path = untrack(() => location.pathname);
  const history = createRouterHistory(browserHistory, path, () => navigate(-1));
  const router: Router = {
    ...browserRouter,
    history,
    // A page's path has the router's base in it already.
    navigate: (to, replace) => navigate(to, { replace, resolve: false }),
  };
  follow(group, router, history);
  return router;
}

/** Animates Solid Router's page changes among its children. Put it in the root layout. */
export const Ssgoi: ParentComponent<{ config?: SsgoiConfig }> = (props) => {
  const location = useLocation();
  const group = groupOf(location);
  const { scope: parent } = useContext(ParentContext);
  let contents: Contents | undefined;
  let unmount: (() => void) | undefined;
  let nodes: Node[] = [];
  const scope: Scope = {
    key: "",
    get config() {
      return untrack(() => props.config) ?? {};
    },
    router: parent?.router ?? createRouter(group),
    parent,
    isAlwaysHeld: isSolid2(),
    contents() {
      const shown = nodes.filter((node) => node.isConnected);
      // A page that is empty has its place where the one before it was.
      const holder = shown[0]?.parentElement ?? contents?.parent ?? document.body;
      contents = { parent: holder, elements: shown.filter((node) => node instanceof Element) };
      return contents;
    },
  };
  onCleanup(() => unmount?.());

  const Provider = (
    isSolid2() ? ParentContext : ParentContext.Provider
  ) as typeof ParentContext.Provider;
  return createComponent(Provider, {
    value: { scope },
    get children() {
      const pages = children(() => props.children);
      afterRender(pages.toArray, (rendered) => {
        nodes = rendered.filter((each) => each instanceof Node);
        if (unmount) return;
        scope.page = location.pathname;
        unmount = group.mount(scope);
      });
      return pages as unknown as ReturnType<typeof pages>;
    },
  });
};

/** What {@link useSsgoi} returns. */
export interface SsgoiHandle extends Handle {
  /** The navigation that is playing, or null. */
  navigation: Accessor<NavigationInfo | null>;
  /** With `early()`, the navigation that the router is heading for, or null. */
  pending: Accessor<NavigationInfo | null>;
}

/** The running transition, and the means to drive it or the next. It works outside a scope too. */
export function useSsgoi(): SsgoiHandle {
  const [navigation, setNavigation] = createSignal(playingInfo());
  const [pending, setPending] = createSignal(pendingInfo());
  if (typeof window !== "undefined") {
    onCleanup(subscribe(() => setNavigation(playingInfo())));
    onCleanup(subscribe(() => setPending(pendingInfo())));
  }
  return { navigation, pending, ...handle };
}
