// A swipe shows a tab as it was left, so it has to open the address that the tab was left at.
import { navigationApi } from "../../history/navigation-api.js";
import { routeIn } from "../../history/predict.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";

/** The address of the page that a scope shows. */
const current = new WeakMap<Scope, { route: string; query: string }>();
/** The pages that a scope has shown, each with its query. The latest is first. */
const visits = new WeakMap<Scope, string[]>();

const MOST_VISITS = 50;

/** Under a hash router it stands in the hash. */
export function readQuery(): string {
  const { hash, search } = location;
  return /^#!?\//.test(hash) ? (/\?[^#]*/.exec(hash)?.[0] ?? "") : search;
}

export function noteArrival(scope: Scope): void {
  current.set(scope, { route: routeIn(location.href), query: readQuery() });
}

function noteQuery(scope: Scope): void {
  const route = current.get(scope)?.route;
  if (route === undefined || route === routeIn(location.href)) noteArrival(scope);
}

/** A query can change with no page change, and is gone by the time that a router tells of one. */
export function watchQueries(): void {
  const note = (): void => mountedScopes.forEach(noteQuery);
  note();
  for (const type of ["pointerdown", "click"]) addEventListener(type, note, true);
  navigationApi()?.addEventListener("navigate", note);
}

export function noteDeparture(scope: Scope, page: string): void {
  noteQuery(scope);
  const hasOwnQuery = scope.isWidget || page.includes("?");
  const address = page + (hasOwnQuery ? "" : (current.get(scope)?.query ?? ""));
  visits.set(scope, [address, ...visitsOf(scope)].slice(0, MOST_VISITS));
}

export const visitsOf = (scope: Scope): string[] => visits.get(scope) ?? [];
