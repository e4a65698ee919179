import { MOST_ENTRIES } from "../history/entry.js";
import type { Offsets } from "../history/offsets.js";
import { setRecent } from "../recent.js";
import type { Scope } from "./scope.js";

// `scroll: "remember"` keeps offsets by page, where history keeps them by entry.

function remembers({ config }: Scope): boolean {
  const { scroll, experimentalPreserveScroll } = config;
  return scroll === undefined ? !!experimentalPreserveScroll : scroll === "remember";
}

const keyOf = (scope: Scope, page: string): string => `${scope.key} ${page}`;

/** Takes note of where a scope's page is left. */
export function rememberOffsets(
  scope: Scope,
  offsets: Offsets,
  leftAt: Map<string, Offsets>,
): void {
  if (!remembers(scope) || scope.page === undefined) return;
  setRecent(leftAt, keyOf(scope, scope.page), offsets, MOST_ENTRIES);
}

/** Where a page was last left. An inner scope does as the outer one, or it would undo that. */
export function recallOffsets(
  scope: Scope | undefined,
  page: string,
  leftAt: Map<string, Offsets>,
): Offsets | undefined {
  if (!scope) return;
  const own = remembers(scope) ? leftAt.get(keyOf(scope, page)) : undefined;
  return own ?? recallOffsets(scope.parent, page, leftAt);
}
