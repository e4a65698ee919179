import { boxesOf } from "../dom/measure.js";
import type { Region } from "../dom/region.js";
import type { Entry } from "../history/entry.js";
import type { Restoration } from "../history/restore.js";
import type { SsgoiConfig } from "../rules/config.js";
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
  /** Whether its router can be held before each commit. If not, the polyfill engine is needed at once. */
  isAlwaysHeld?: boolean;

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
  arrival?: { from: string; hasTransition: boolean };
  restoration?: Restoration;
  /** Stops its history from keeping track of it. */
  untrack?: () => void;
}

/** The scopes that are mounted, in the order that they came. */
export const mountedScopes = /* @__PURE__ */ new Set<Scope>();

export const isInside = (scope: Scope | undefined, outer: Scope): boolean =>
  !!scope && (scope.parent === outer || isInside(scope.parent, outer));

/** The page's top-level elements that have a box. */
export const pagesOf = (scope: Region): Element[] => boxesOf(scope.contents().elements);

/** The innermost element whose scroll offset belongs to the scope's page. */
export const anchorOf = (scope: Region): Element => pagesOf(scope)[0] ?? scope.contents().parent;

/** A route that redirects is committed first, with nothing in it. */
export const isBlank = (scope: Scope): boolean => !pagesOf(scope).length;

export const managesScroll = (scope: Pick<Scope, "config">): boolean =>
  scope.config.scroll !== false;
