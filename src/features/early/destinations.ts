// Where the routers are heading. An adapter tells of that as its router sets out. Later a binding
// sees the page change itself, which for some routers is the first that is known of it.
import type { Navigation } from "../../navigation/navigation.js";
import type { Heading } from "../../navigation/router.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import { samePath } from "../../rules/paths.js";

/** A page that a scope is waiting for. */
export interface Destination extends Heading {
  scope: Scope;
  /** Present once the scope's binding has seen it coming. */
  seen?: Navigation;
  /** When the router set out. */
  since: number;
}

/** Each with the path that its scope was at. */
const headings = new Map<Scope, Heading & { from: string; since: number }>();
const navigations = new Map<Scope, Navigation>();

/** A page that has an id of its own goes by that, but its router still goes by the path. */
const pathOf = ({ router, page }: Scope): string => router.path ?? page ?? "";

export function noteHeading(scope: Scope, heading?: Heading): void {
  const earlier = headings.get(scope);
  if (!heading || !earlier || !samePath(earlier.to, heading.to)) navigations.delete(scope);
  headings.delete(scope);
  if (heading) headings.set(scope, { ...heading, from: pathOf(scope), since: performance.now() });
}

export const noteNavigation = (navigation: Navigation): void =>
  void navigations.set(navigation.scope, navigation);

export function forgetDestinations(): void {
  headings.clear();
  navigations.clear();
}

/** Forgets those that have been reached, or whose scope has gone. */
export function pruneDestinations(): void {
  for (const [scope, { from, to }] of headings) {
    if (!mountedScopes.has(scope) || pathOf(scope) !== from || samePath(from, to))
      headings.delete(scope);
  }
  for (const [scope, navigation] of navigations) {
    if (navigation.hasReached("committed")) navigations.delete(scope);
  }
}

/** What each scope is waiting for, the outermost first. */
export function readDestinations(): Destination[] {
  return [...mountedScopes]
    .sort((a, b) => a.key.length - b.key.length)
    .flatMap((scope) => {
      const heading = headings.get(scope);
      const seen = navigations.get(scope);
      const to = seen?.step.to ?? heading?.to;
      const { giveUp, since = performance.now() } = heading ?? {};
      return to === undefined ? [] : { scope, to, seen, giveUp, since };
    });
}
