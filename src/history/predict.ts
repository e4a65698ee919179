import type { Entry } from "./entry.js";
import type { TrackedScope } from "./session-history.js";

/** The part of an address that a router takes for the path, be that in the hash. */
export function routeIn(address: string): string {
  const { pathname, hash } = new URL(address);
  const hashPath = /^#!?(\/[^?#]*)/.exec(hash)?.[1] ?? "";
  return (pathname + hashPath).replace(/\/+(?=\/|$)/g, "");
}

/**
 * What Back or Forward to an entry is going to do to the scopes, before the router has acted. The
 * pages that the entry showed tell, under any router. The address is only asked for want of those.
 */
export function predictChange(
  entry: Entry,
  scopes: TrackedScope[],
  routeChanges: boolean,
): "another page" | "the same page" | "unknown" {
  const changes = (scope: TrackedScope): boolean | undefined =>
    scope.differsFrom(entry.pages[scope.key]);
  if (scopes.some((each) => each.followsHistory() && (changes(each) ?? routeChanges))) {
    return "another page";
  }
  const stays = !routeChanges && scopes.every((each) => changes(each) === false);
  return stays ? "the same page" : "unknown";
}
