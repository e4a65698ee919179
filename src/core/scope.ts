import { boxesOf } from "../dom/measure.js";
import type { Region } from "../dom/region.js";
import type { Entry } from "../history/entry.js";
import type { Restoration } from "../history/restore.js";
import type { SsgoiConfig } from "./config.js";
import type { Router } from "./router.js";

/** One `Ssgoi`. */
export interface Scope extends Region {
  // Its binding keeps these up to date.
  config: SsgoiConfig;
  /** The router as it was at the last commit. */
  router: Router;
  parent?: Scope;
  /** The path or id of the page on screen. */
  page?: string;

  // The coordinator keeps these.
  /** Its name in history entries, which it has again when it is mounted again. */
  key: string;
  /** The history entry that it mounted in. */
  firstEntry?: Entry;
  /** Where the browser's history was when its page came. */
  address?: string;
  /** Whether that page came apart from the browser's history. Unknown until the page has changed. */
  isWidget?: boolean;
  /** The page before that one, and whether a transition led from it. */
  arrival?: { from: string; played: boolean };
  restoration?: Restoration;
}

export const isInside = (scope: Scope | undefined, outer: Scope): boolean =>
  !!scope && (scope.parent === outer || isInside(scope.parent, outer));

/** The first key that no mounted scope has: `"0"`, `"1"`, and `"0.0"` for one inside `"0"`. */
export function freeKey({ parent }: Scope, mounted: Scope[]): string {
  for (let index = 0; ; index++) {
    const key = parent ? `${parent.key}.${index}` : `${index}`;
    if (!mounted.some((other) => other.key === key)) return key;
  }
}

/** The page's top-level elements that have a box. */
export const pagesOf = (scope: Region): Element[] => boxesOf(scope.contents().elements);

/** The innermost element whose scroll offset belongs to the scope's page. */
export const anchorOf = (scope: Region): Element => pagesOf(scope)[0] ?? scope.contents().parent;

/** A route that redirects is committed first, with nothing in it. */
export const isBlank = (scope: Scope): boolean => !pagesOf(scope).length;
