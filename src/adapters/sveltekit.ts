import { coordinate, type Coordinator } from "../bindings/dom/create-coordinator.js";
import type { Pair } from "../history/entry.js";
import { navigationApi } from "../history/navigation-api.js";
import { writeOffsets } from "../history/offsets.js";
import { browserRouter } from "../navigation/browser-router.js";
import { loaded } from "../navigation/loader.js";
import type { Router } from "../navigation/router.js";
import { mountedScopes } from "../navigation/scope.js";
import type { SsgoiConfig } from "../rules/config.js";

/** What is read of SvelteKit's `NavigationTarget`. */
interface KitTarget {
  url: URL;
  route?: { id: string | null };
  params?: object | null;
}

/** What is read of SvelteKit's `OnNavigate`. */
interface KitNavigation {
  from: KitTarget | null;
  to: KitTarget | null;
  type?: string;
  shallow?: boolean;
  complete: Promise<void>;
}

/** Options of {@link createSsgoi}. */
export interface SvelteKitOptions {
  /** The element that holds the pages, or a function that returns it. @default document.body */
  element?: Element | (() => Element | null | undefined);
}

/** What {@link createSsgoi} returns. */
export interface SvelteKitSsgoi extends Pick<
  Coordinator,
  "controls" | "next" | "back" | "destroy"
> {
  /** Pass it to `onNavigate` from `$app/navigation`. */
  onNavigate: (navigation: KitNavigation) => Promise<void> | void;
  /** For `early()`. Call it in an `$effect`, with `navigating` from `$app/state`. */
  onNavigating: (navigating: Pick<KitNavigation, "from" | "to"> | null) => void;
  /** A readable store of the navigation that is playing, or null. */
  navigation: Pick<Coordinator, "subscribe">;
}

const routeOf = ({ route, params }: KitTarget): string => JSON.stringify([route?.id, params]);

const pathInHash = ({ url }: KitTarget): string => url.hash.slice(1).split(/[?#]/)[0] || "/";

/** The paths of the two pages, unless the page stays. */
function pairOf({ from, to, type, shallow }: Omit<KitNavigation, "complete">): Pair | undefined {
  // Back can lead to a shallow entry from another page, and is announced only then.
  if (!from || !to || (shallow && type !== "popstate")) return;
  // Only the hash router goes to another route within one pathname.
  const isInHash = from.url.pathname === to.url.pathname && routeOf(from) !== routeOf(to);
  if (isInHash) return { from: pathInHash(from), to: pathInHash(to) };
  return { from: from.url.pathname, to: to.url.pathname };
}

/**
 * Resolves with whether SvelteKit has scrolled the window by the end of a navigation. It tells no
 * hook of `noScroll`, nor of an anchor that it has found, and in both cases it does not.
 */
async function scrollsWindow(complete: Promise<void>): Promise<boolean> {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is put back as it was.
  const original = window.scrollTo;
  let hasScrolled = false;
  const watching = (...args: unknown[]): void => {
    hasScrolled = true;
    Reflect.apply(original, window, args);
  };
  window.scrollTo = watching;
  await complete.catch(() => {});
  if (window.scrollTo === watching) window.scrollTo = original;
  return hasScrolled;
}

/**
 * In development SvelteKit warns of each write to the history that does not come straight from it.
 * Without the Navigation API its own come through our wrapper, so they are led past that check.
 */
function spareHistoryWarning(): void {
  for (const method of ["pushState", "replaceState"] as const) {
    const checked = history[method].bind(history);
    history[method] = (state: object | null, unused, url) => {
      const isKits = Object.keys(state ?? {}).some((field) => field.startsWith("sveltekit:"));
      if (isKits) History.prototype[method].call(history, state, unused, url);
      else checked(state, unused, url);
    };
  }
}

/** Only an app can import `goto`. But SvelteKit follows any link, and takes options from it. */
function followLink(path: string, replace: boolean): void {
  const link = document.createElement("a");
  const isHashRouter = location.hash.startsWith("#/");
  link.href = isHashRouter && path.startsWith("/") ? `#${path}` : path;
  link.hidden = true;
  link.toggleAttribute("data-sveltekit-replacestate", replace);
  document.body.appendChild(link).click();
  link.remove();
}

let hasSparedWarning = false;

/** Animates SvelteKit's page changes. Call it in the root layout. */
export function createSsgoi(
  config: SsgoiConfig = {},
  { element }: SvelteKitOptions = {},
): SvelteKitSsgoi {
  if (process.env.NODE_ENV !== "production" && typeof window !== "undefined" && !hasSparedWarning) {
    hasSparedWarning = true;
    if (!navigationApi()) spareHistoryWarning();
  }

  let opensAtTop = true;
  const router: Router = {
    ...browserRouter,
    isWidget: false,
    navigate: followLink,
    keepsScroll: () => !opensAtTop,
    // SvelteKit scrolls the window alone. The panes do as it does.
    scrollPushedPage: ({ page }) => writeOffsets(page, [[scrollX, scrollY]]),
  };
  const findElement = (): Element =>
    (typeof element === "function" ? element() : element) ?? document.body;
  const { navigate, subscribe, controls, next, back, destroy } = coordinate(
    findElement,
    config,
    router,
  );

  return {
    onNavigate: (navigation) =>
      // SvelteKit changes the DOM once this has resolved.
      new Promise((release) => {
        const pair = pairOf(navigation);
        if (!pair) return release();
        const update = async (): Promise<void> => {
          opensAtTop = true;
          release();
          opensAtTop = await scrollsWindow(navigation.complete);
          // It rejects when a later navigation takes over.
          await navigation.complete;
        };
        navigate({ ...pair, update }).catch(() => release());
      }),
    onNavigating(navigating) {
      const pair = navigating && pairOf(navigating);
      const scope = [...mountedScopes].find((each) => each.router === router);
      if (!scope) return;
      scope.page ??= pair?.from;
      loaded.player?.head(scope, pair ? { to: pair.to } : undefined);
    },
    navigation: { subscribe },
    controls,
    next,
    back,
    destroy,
  };
}
