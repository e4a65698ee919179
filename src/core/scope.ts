import { rememberActivation } from "../dom/activation.js";
import { boxesOf } from "../dom/measure.js";
import type { Choice } from "./choose.js";
import type { SsgoiConfig } from "./config.js";
import { shown, watchHistory, type Entry } from "./history.js";
import { readOffsets, restore, type Offsets } from "./scroll.js";

/** One `Ssgoi`. Its binding keeps these fields up to date. */
export interface Scope {
  config: SsgoiConfig;
  parent?: Scope;
  /** What the router scrolls by itself after a push: the page into view, or the window alone. */
  routerScrolls?: "page" | "window";
  /** The router asks for this push to keep its offset. */
  keepsScroll?: boolean;
  /** For a step back that history knows nothing of: the offsets that the page had. */
  returning?: Offsets;
  /** It has been left, and the commit has not closed. */
  between?: boolean;
  /** The page change that `onLeave` has been told of. */
  farewell?: { to: string; pending?: Promise<void> };
  /** Its page changes with the URL, unlike a widget's. */
  followsUrl?: boolean;
  /** The id of the history entry that it mounted in. */
  mountedIn?: number;
  /** The path or id of the page on screen. */
  page?: string;
  /** How that page came: the page before it, that one's offsets, and whether the change played. */
  arrival?: { from: string; offsets: Offsets; played?: boolean; choice?: Choice };
  /** The element that the scope sits in, then the scope's top-level elements. */
  contents: () => { parent: Element; elements: Element[] };
  /** The element that is the page, where one is marked as such. */
  marked?: Element;
}

/** The mounted scopes. */
export const scopes = new Set<Scope>();

export const isInside = (scope: Scope | undefined, outer: Scope): boolean =>
  !!scope && (scope.parent === outer || isInside(scope.parent, outer));

/** A name that a scope has again when it is mounted again. */
export const keyOf = (scope: Scope): string =>
  (scope.parent ? `${keyOf(scope.parent)}.` : "") +
  [...scopes].filter((other) => other.parent === scope.parent).indexOf(scope);

/** The innermost element whose scroll offset belongs to the scope's page. */
export function anchorOf(scope: Scope): Element {
  const { parent, elements } = scope.contents();
  return boxesOf(elements)[0] ?? parent;
}

/** A route that redirects is committed first, with nothing in it. */
export const isBlank = (scope: Scope): boolean => !boxesOf(scope.contents().elements).length;

export const managesScroll = (scope: Scope): boolean => scope.config.scroll !== false;

function saveOffsets(entry: Entry): void {
  for (const scope of scopes) {
    // The new page may already have cut the old one's offsets short.
    entry.offsets[keyOf(scope)] = scope.between
      ? scope.arrival!.offsets
      : readOffsets(anchorOf(scope));
  }
}

/** Puts a scope's page back where it was when an entry was left. */
export function restoreScope(scope: Scope, entry: Entry): void {
  const offsets = managesScroll(scope) && entry.offsets[keyOf(scope)];
  if (offsets) restore(anchorOf(scope), offsets);
}

const restoreOffsets = (entry: Entry): void =>
  scopes.forEach((scope) => restoreScope(scope, entry));

export function addScope(scope: Scope): void {
  addEventListener("click", rememberActivation, true);
  watchHistory(
    saveOffsets,
    () => [...scopes].some((scope) => scope.followsUrl && managesScroll(scope)),
    restoreOffsets,
  );
  scope.mountedIn = shown;
  scopes.add(scope);
}
