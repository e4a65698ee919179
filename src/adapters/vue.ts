import {
  defineComponent,
  getCurrentInstance,
  getCurrentScope,
  inject,
  isVNode,
  nextTick,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  provide,
  shallowRef,
  watch,
  type ComponentInternalInstance,
  type DefineSetupFnComponent,
  type InjectionKey,
  type Ref,
  type SetupContext,
  type VNode,
} from "vue";
import {
  isNavigationFailure,
  NavigationFailureType,
  START_LOCATION,
  useRouter,
  type RouteLocationNormalized as Route,
  type Router as VueRouter,
} from "vue-router";
import type { DomChange } from "../bindings/dom/dom-change.js";
import { groupOf, type ScopeGroup } from "../bindings/dom/scope-group.js";
import { contentsBetween } from "../dom/region.js";
import { attempt, warn } from "../errors.js";
import { createRouterHistory } from "../history/router-history.js";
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
import { watchScrollBehavior } from "./vue-scrolling.js";

interface VueScope extends Scope {
  instance: ComponentInternalInstance;
}

const ANSWER_TICKS = 8;

const SCOPE: InjectionKey<Scope> = Symbol();

/** The `<Suspense>` that keeps an old page up while the new one loads, as Nuxt's does. */
function findWaiting(node: unknown): VNode["suspense"] | undefined {
  if (!isVNode(node)) return;
  const { suspense, component, children } = node;
  if (suspense?.pendingBranch && !suspense.isInFallback) return suspense;
  const inner = suspense?.activeBranch ?? component?.subTree;
  for (const child of inner ? [inner] : Array.isArray(children) ? children : []) {
    const waiting = findWaiting(child);
    if (waiting) return waiting;
  }
}

const nextDomChange = (): Promise<void> =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      resolve();
    });
    observer.observe(document, { childList: true, subtree: true });
  });

/** Resolves when the route that the router has come to is in the DOM. */
async function untilRendered(findTree: () => VNode | undefined): Promise<void> {
  await nextTick();
  for (let waiting; (waiting = findWaiting(findTree()));) {
    while (waiting.pendingBranch && !waiting.isInFallback && !waiting.isUnmounted) {
      await nextDomChange();
    }
  }
  // The router asks its `scrollBehavior` a tick later, and an async one takes a few more to answer.
  for (let ticks = 0; ticks < ANSWER_TICKS; ticks++) await nextTick();
}

/** Whether a scope is going to be there after a navigation: outside the routes, or in one of both. */
function staysFor({ instance }: VueScope, from: Route, to: Route): boolean {
  const shows = ({ matched }: Route, component: unknown): boolean =>
    matched.some(({ components }) => Object.values(components ?? {}).includes(component as never));
  let page = instance.parent;
  while (page && !shows(from, page.type)) page = page.parent;
  return !page || shows(to, page.type);
}

const routers = new WeakMap<VueRouter, Router>();

function routerFor(vueRouter: VueRouter): Router {
  const known = routers.get(vueRouter);
  if (known) return known;
  const { history: own } = vueRouter.options;
  const pathOf = (address: string): string => address.replace(/[?#].*/s, "");
  const history = createRouterHistory(browserHistory, pathOf(own.location), () => own.go(-1));
  // Nothing tells of a history's kind, nor whether a navigation has replaced its entry.
  for (const method of ["push", "replace", "go"] as const) {
    const move = own[method].bind(own) as (...args: unknown[]) => void;
    own[method] = (...args: unknown[]) => {
      const before = own.location;
      move(...args);
      if (method === "go" && own.location === before) return;
      attempt(() =>
        history.move(method === "go" ? (args[0] as number) : method, pathOf(own.location)),
      );
    };
  }
  const router: Router = {
    ...browserRouter,
    history,
    navigate: (path, replace) => vueRouter[replace ? "replace" : "push"](path),
  };
  routers.set(vueRouter, router);
  return router;
}

function follow(vueRouter: VueRouter, group: ScopeGroup, findTree: () => VNode | undefined): void {
  const scrolling = watchScrollBehavior(vueRouter, group);
  let pending: { to: Route; change: DomChange } | undefined;

  let latest: Route | undefined;
  let givenUp: Route | undefined;
  let isCatching = false;

  /** No `afterEach` comes after an error. A router that has a listener for those logs none itself. */
  function onError(error: unknown, to: Route): void {
    if (to === latest) group.head();
    console.error(error);
  }

  async function hold(to: Route, from: Route): Promise<false | undefined> {
    if (to === givenUp) return false;
    const router: Router = { ...routerFor(vueRouter), ...scrolling, hash: to.hash };
    const change = group.see(to.path, router, (scope) => staysFor(scope as VueScope, from, to));
    pending = { to, change };
    await change.hold();
    change.leave();
  }

  // The screen is frozen from the hold on, so it has to be the last guard. Nuxt adds one late that
  // waits for a frame.
  let removeGuard = vueRouter.beforeResolve(hold);
  vueRouter.beforeEach((to, from) => {
    latest = to;
    const giveUp = (): void => void (givenUp = to);
    group.head({ to: to.path, giveUp }, (scope) => staysFor(scope as VueScope, from, to));
    if (group.hasFeatures() && !isCatching) {
      isCatching = true;
      vueRouter.onError(onError);
    }
    removeGuard();
    removeGuard = vueRouter.beforeResolve(hold);
  });

  vueRouter.afterEach((to, _from, failure) => {
    // A navigation that has given way to the pending one ends after that has begun.
    if (to !== pending?.to && isNavigationFailure(failure, NavigationFailureType.cancelled)) return;
    const change = pending?.change;
    pending = undefined;
    if (!failure) return void untilRendered(findTree).then(() => change?.commit());
    change?.cancel("no commit");
    // One to the present page passes no guard, and ends whichever was under way.
    if (to === latest || isNavigationFailure(failure, NavigationFailureType.duplicated))
      group.head();
  });
}

/** Animates Vue Router's page changes among its children. Put it around a `RouterView` or `NuxtPage`. */
export const Ssgoi: DefineSetupFnComponent<{ config?: SsgoiConfig }> =
  /* @__PURE__ */ defineComponent(
    (props: { config?: SsgoiConfig }, { slots }: SetupContext) => {
      const render = (): VNode[] => slots.default?.() ?? [];
      const instance = getCurrentInstance();
      if (typeof window === "undefined" || !instance) return render;

      const vueRouter = useRouter() as VueRouter | undefined;
      if (!vueRouter?.options?.history) {
        warn("Ssgoi plays nothing, as it has found no Vue Router 4 or later. Call app.use(router)");
        return render;
      }
      const scope: VueScope = {
        key: "",
        get config() {
          return props.config ?? {};
        },
        router: routerFor(vueRouter),
        parent: inject(SCOPE, undefined),
        instance,
        isAlwaysHeld: true,
        // Vue marks both ends of a list of children.
        contents: () =>
          contentsBetween(instance.subTree.el as Node, instance.subTree.anchor as Node),
      };
      provide(SCOPE, scope);
      const { root } = instance;
      const group = groupOf(vueRouter, (made) => follow(vueRouter, made, () => root.subTree));

      let unmount: (() => void) | undefined;
      const mount = (): void => {
        const route = vueRouter.currentRoute.value;
        if (route !== START_LOCATION) scope.page = route.path;
        unmount ??= group.mount(scope);
      };
      const leave = (): void => {
        unmount?.();
        unmount = undefined;
      };
      // An app can mount before its first route has loaded.
      watch(vueRouter.currentRoute, ({ path }) => (scope.page ??= path), { once: true });
      onMounted(mount);
      onActivated(mount);
      onDeactivated(leave);
      onBeforeUnmount(leave);
      return render;
    },
    { name: "Ssgoi", props: ["config"], inheritAttrs: false },
  );

/** What {@link useSsgoi} returns. */
export interface SsgoiHandle extends Handle {
  /** The navigation that is playing, or null. */
  navigation: Readonly<Ref<NavigationInfo | null>>;
  /** With `early()`, the navigation that the router is heading for, or null. */
  pending: Readonly<Ref<NavigationInfo | null>>;
}

/** The running transition, and the means to drive it or the next. It works outside a scope too. */
export function useSsgoi(): SsgoiHandle {
  const navigation = shallowRef(playingInfo());
  const pending = shallowRef(pendingInfo());
  if (typeof window !== "undefined") {
    const stop = subscribe(() => {
      navigation.value = playingInfo();
      pending.value = pendingInfo();
    });
    if (getCurrentScope()) onScopeDispose(stop);
  }
  return { navigation, pending, ...handle };
}
