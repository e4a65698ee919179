import { contains } from "../dom/element.js";
import { attempt, reject, report } from "../errors.js";
import { navigationApi } from "../history/navigation-api.js";
import { loadEntries } from "../history/stored-entries.js";
import { features } from "../player/features.js";
import { browserRouter } from "./browser-router.js";
import { playNextAs } from "./override.js";
import { isWidgetRouter, type Router } from "./router.js";
import { mountedScopes, type Scope } from "./scope.js";

/** The browser goes back within this long of being asked to, in ms. */
const PROMPT = 1000;

let askedAt = -Infinity;

/** The innermost scope of the app, or of a widget whose own page is asking. */
function findScope(): Scope | undefined {
  const target = globalThis.event?.target;
  const holdsTarget = (scope: Scope): boolean =>
    target instanceof Node && scope.contents().elements.some((page) => contains(page, target));
  const all = [...mountedScopes].sort((a, b) => b.key.length - a.key.length);
  return all.find(holdsTarget) ?? all.find(({ router }) => !isWidgetRouter(router)) ?? all[0];
}

/** Whether one step back stays in this app. */
function hasOwnEntryBehind(router: Router): boolean {
  const wasPushed = router.history.position().entry.previous !== undefined;
  const navigation = isWidgetRouter(router) ? undefined : navigationApi();
  if (!navigation?.currentEntry) return wasPushed;
  const behind = navigation.entries()[navigation.currentEntry.index - 1];
  if (!behind) return false;
  const isKnown = (): boolean => [...loadEntries().values()].some(({ key }) => key === behind.key);
  return wasPushed || behind.sameDocument || isKnown();
}

/** The browser takes its time, in which a double tap would ask for a second step from one entry. */
function stepBack(router: Router): void {
  if (!isWidgetRouter(router)) {
    if (performance.now() - askedAt < PROMPT) return;
    askedAt = performance.now();
    addEventListener("popstate", () => (askedAt = -Infinity), { capture: true, once: true });
  }
  router.history.back();
}

function checkFallback(fallback: unknown): string | undefined {
  if (fallback === undefined) return;
  const isOwn =
    typeof fallback === "string" && new URL(fallback, location.href).origin === location.origin;
  if (isOwn) return fallback;
  return reject("back()'s fallback", 'a path of this site, such as "/posts"', fallback);
}

/** Puts a page in the place of the present one, as if Back had led there. */
export function replaceAsBack(navigate: Router["navigate"], path: string): void {
  if (!navigate) return location.replace(path);
  playNextAs({ isBack: true });
  Promise.resolve(attempt(() => navigate(path, true))).catch(report);
}

/** Goes back if that stays in the app, and otherwise to `fallback`. */
export function goBack(given?: string, own?: Scope): void {
  if (typeof window === "undefined") return;
  const fallback = attempt(() => checkFallback(given));
  const scope = own ?? findScope();
  const router = scope?.router ?? browserRouter;
  if (features.some((feature) => attempt(() => feature.giveUp?.()))) return;
  if (scope && features.some((feature) => attempt(() => feature.goBack?.(scope, fallback)))) return;
  if (hasOwnEntryBehind(router)) stepBack(router);
  else if (fallback !== undefined) replaceAsBack(router.navigate, fallback);
}
