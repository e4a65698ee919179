import {
  afterNextRender,
  DestroyRef,
  inject,
  InjectionToken,
  Injector,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from "@angular/core";
import {
  GuardsCheckEnd,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  Router as AngularRouter,
  Scroll,
  type ActivatedRouteSnapshot,
} from "@angular/router";
import type { DomChange } from "../bindings/dom/dom-change.js";
import { groupOf, type ScopeGroup } from "../bindings/dom/scope-group.js";
import { contentsOf, type Contents } from "../dom/region.js";
import { warn } from "../errors.js";
import { openAtStart } from "../history/open-at-start.js";
import { windowOffset } from "../history/still-window.js";
import { browserRouter } from "../navigation/browser-router.js";
import type { Router } from "../navigation/router.js";
import type { Scope } from "../navigation/scope.js";
import type { SsgoiConfig } from "../rules/config.js";

/** Options of {@link provideSsgoi}. */
export interface AngularOptions {
  /**
   * The `router-outlet` whose pages change, or an element that holds them, or a function that
   * returns either. By default it is the first outlet of the app, or of the route that provides it.
   */
  element?: Element | (() => Element | null | undefined);
}

interface AngularScope extends Scope {
  /** Whether the route that has provided it is among these. One of the whole app's always is. */
  isIn(root: ActivatedRouteSnapshot): boolean;
}

/**
 * The router's step between its resolvers and its outlets, which `withViewTransitions()` fills in.
 * Nothing public can wait there, and a guard would come before the data has loaded.
 */
interface RouterSteps {
  navigationTransitions: {
    createViewTransition?: (
      injector: Injector,
      from: ActivatedRouteSnapshot,
      to: ActivatedRouteSnapshot,
    ) => Promise<void>;
  };
}

const SCOPE = /* @__PURE__ */ new InjectionToken<AngularScope>("ssgoi");

/** The path of the primary outlet, without the query or matrix parameters. */
function pathOf({ url, children }: ActivatedRouteSnapshot): string {
  const child = children.find(({ outlet }) => outlet === "primary");
  const own = url.map(({ path }) => `/${encodeURIComponent(path)}`).join("");
  return own + (child ? pathOf(child) : "");
}

const provides = (route: ActivatedRouteSnapshot, providers: EnvironmentProviders): boolean =>
  !!route.routeConfig?.providers?.flat(2).includes(providers) ||
  route.children.some((child) => provides(child, providers));

/** Angular puts a page after its outlet. */
function contentsAt(element: Element | null | undefined): Contents {
  if (element && element.localName !== "router-outlet") return contentsOf(element);
  // An outlet that shows nothing is followed by the comment that marks its end.
  const page = element?.nextSibling;
  const elements = page instanceof Element ? [page] : [];
  return { parent: element?.parentElement ?? document.body, elements };
}

/** How many outlets lie around the one that shows the children of the route with some providers. */
function depthOf(route: ActivatedRouteSnapshot, providers: EnvironmentProviders): number {
  const own = route.parent && route.component ? 1 : 0;
  const child = route.children.find((each) => provides(each, providers));
  return own + (child ? depthOf(child, providers) : 0);
}

const OUTLET = "router-outlet:is(:not([name]),[name=primary])";

/** The outlet at some depth, or the innermost if there are fewer. */
function findOutlet(depth: number): Element | undefined {
  let outlet = document.querySelector(OUTLET) ?? undefined;
  for (let level = 0; level < depth; level++) {
    outlet = contentsAt(outlet).elements[0]?.querySelector(OUTLET) ?? outlet;
  }
  return outlet;
}

/** Before version 20.2 it has another name, and before 20 it cannot be aborted. */
function navigationOf(
  angularRouter: AngularRouter,
): { extras: { scroll?: string }; abort?: () => void } | null {
  const { currentNavigation } = angularRouter as Partial<AngularRouter>;
  return currentNavigation ? currentNavigation() : angularRouter.getCurrentNavigation();
}

const stepsOf = (angularRouter: AngularRouter): RouterSteps["navigationTransitions"] | undefined =>
  (angularRouter as unknown as Partial<RouterSteps>).navigationTransitions;

/** `withInMemoryScrolling` scrolls to the top after the first frame, whatever a scope has chosen. */
function keepOffset(): void {
  const offset = windowOffset();
  queueMicrotask(() => scrollTo({ ...offset, behavior: "instant" }));
}

const routerFor = (angularRouter: AngularRouter): Router => ({
  ...browserRouter,
  followsPreventedClicks: true,
  navigate: (path, replaceUrl) => angularRouter.navigateByUrl(path, { replaceUrl }),
});

function follow(angularRouter: AngularRouter, group: ScopeGroup, injector: Injector): void {
  let pending: { path: string; change: DomChange } | undefined;
  let hasChangedPage = false;

  stepsOf(angularRouter)!.createViewTransition = async (_injector, _from, to) => {
    const path = pathOf(to) || "/";
    // The new page has navigated as it was made, to set its query. It is still to be rendered.
    if (pending?.path === path && pending.change.hasLostPage()) return;
    const hash = to.fragment ? `#${to.fragment}` : "";
    const extras = navigationOf(angularRouter)?.extras;
    hasChangedPage = path !== (pathOf(angularRouter.routerState.snapshot.root) || "/");
    const router: Router = {
      ...routerFor(angularRouter),
      hash,
      keepsScroll: () => extras?.scroll === "manual",
      scrollPushedPage: ({ page, outer }) => openAtStart(page, outer, hash),
    };
    const change = group.see(path, router, (scope) => (scope as AngularScope).isIn(to));
    pending = { path, change };
    await change.hold();
    change.leave();
  };

  angularRouter.events.subscribe((event) => {
    if (event instanceof Scroll && hasChangedPage && group.hasPlacedPage()) keepOffset();
    // Not sooner: a guard may be asking the user whether to leave.
    if (event instanceof GuardsCheckEnd && event.shouldActivate) {
      const { root } = event.state;
      const heading = { to: pathOf(root) || "/", giveUp: navigationOf(angularRouter)?.abort };
      group.head(heading, (scope) => (scope as AngularScope).isIn(root));
    }
    if (event instanceof NavigationCancel || event instanceof NavigationError) group.head();
    if (!pending) return;
    const { change } = pending;
    if (event instanceof NavigationEnd) {
      const commit = (): void => {
        if (pending?.change === change) pending = undefined;
        change.commit();
      };
      afterNextRender(commit, { injector });
    } else if (event instanceof NavigationCancel || event instanceof NavigationError) {
      if (change.hasLostPage()) return;
      pending = undefined;
      change.cancel(event instanceof NavigationError ? "failed update" : "no commit");
    }
  });
}

/** Keeps a scope mounted for as long as its route is shown. */
function start(scope: AngularScope): void {
  if (typeof window === "undefined") return;
  const angularRouter = inject(AngularRouter);
  if (!("createViewTransition" in (stepsOf(angularRouter) ?? {}))) {
    return warn(
      "provideSsgoi() plays nothing with this version of Angular. It works with 19 to 22",
    );
  }
  const injector = inject(Injector);
  const group = groupOf(angularRouter, (made) => follow(angularRouter, made, injector));
  let unmount: (() => void) | undefined;

  function update(): void {
    const { root } = angularRouter.routerState.snapshot;
    if (!scope.isIn(root)) {
      unmount?.();
      unmount = undefined;
    } else if (!unmount) {
      scope.page = pathOf(root) || "/";
      unmount = group.mount(scope);
    }
  }

  const following = angularRouter.events.subscribe((event) => {
    if (event instanceof NavigationEnd) afterNextRender(update, { injector });
  });
  inject(DestroyRef).onDestroy(() => {
    following.unsubscribe();
    unmount?.();
  });
}

/**
 * Animates the page changes of Angular's router. Put it beside `provideRouter`, in place of
 * `withViewTransitions()`. In the `providers` of a route, it makes a scope of that route's outlet.
 */
export function provideSsgoi(
  config: SsgoiConfig = {},
  { element }: AngularOptions = {},
): EnvironmentProviders {
  function createScope(): AngularScope {
    const angularRouter = inject(AngularRouter);
    const parent = inject(SCOPE, { skipSelf: true, optional: true }) ?? undefined;
    const isOfRoute = !!inject(AngularRouter, { skipSelf: true, optional: true });
    const depth = (): number =>
      isOfRoute ? depthOf(angularRouter.routerState.snapshot.root, providers) : 0;
    const findElement = typeof element === "function" ? element : () => element;
    return {
      key: "",
      config,
      parent,
      isAlwaysHeld: true,
      router: routerFor(angularRouter),
      contents: () => contentsAt(findElement() ?? findOutlet(depth())),
      isIn: (root) => !isOfRoute || provides(root, providers),
    };
  }

  const providers = makeEnvironmentProviders([
    { provide: SCOPE, useFactory: createScope },
    provideEnvironmentInitializer(() => start(inject(SCOPE))),
  ]);
  return providers;
}
