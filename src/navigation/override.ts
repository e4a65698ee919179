import { isPane, lineage } from "../dom/measure.js";
import type { Effect } from "../effects/effect.js";
import { reject } from "../errors.js";
import type { Pair } from "../history/entry.js";
import type { AnyRule, NavigationInfo } from "../rules/config.js";
import type { Scope } from "./scope.js";

/** What `next()` changes about one navigation. */
export interface Override {
  /** Plays instead of any rule. Back plays it in reverse. */
  transition?: Effect;
  /** The offset at which the new page opens. */
  y?: number | ((info: NavigationInfo) => number);
}

/** A rule of a mounted component. One outside every scope serves them all. */
export interface ComponentRule {
  rule: AnyRule;
  scope?: Scope;
}

/** The latest is last. */
export const componentRules = /* @__PURE__ */ new Set<ComponentRule>();

/** What a push or a replace stands for, as when it takes the place of Back. */
interface Meaning {
  isBack?: boolean;
  /** The page change whose effect it plays, or undoes. */
  step?: Pair;
}

interface PendingOverride extends Meaning {
  transition?: Effect;
  scroll?: (page: Element, info: NavigationInfo) => void;
  stopWatching: () => void;
}

let pending: PendingOverride | undefined;

/** A navigation may take this long, in ms, to come after `next()`. */
const LONGEST_WAIT = 5000;
/** A move through history this soon after `next()`, in ms, is the one that it meant. */
const PROMPT = 200;

/** Calls `lapse` when the user does something else, or takes too long. Returns what stops that. */
function watchForLapse(lapse: () => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const since = performance.now();
  const timer = setTimeout(lapse, LONGEST_WAIT);
  const lapseIf = (condition: boolean): void => {
    if (condition) lapse();
  };
  addEventListener("pointerdown", (event) => lapseIf(event.isTrusted), options);
  addEventListener("keydown", (event) => lapseIf(event.key === "Enter"), options);
  addEventListener("popstate", () => lapseIf(performance.now() - since > PROMPT), options);
  return () => {
    clearTimeout(timer);
    listening.abort();
  };
}

/** What `next()` was given, until a navigation has used it or the user does something else. */
export const currentOverride = (): PendingOverride | undefined => pending;

export function clearOverride(): void {
  pending?.stopWatching();
  pending = undefined;
}

function scrollToY(page: Element, y: unknown): void {
  if (!Number.isFinite(y)) reject("y", "a finite number, or a function that returns one", y);
  const pane = lineage(page.parentElement).find(isPane);
  (pane ?? window).scrollTo({ top: y as number, behavior: "instant" });
}

export function overrideNext(override?: Override): void {
  if (typeof window === "undefined") return;
  clearOverride();
  const { transition, y } = override ?? {};
  pending = { transition, stopWatching: watchForLapse(clearOverride) };
  if (y === undefined) return;
  pending.scroll = (page, info) => scrollToY(page, typeof y === "function" ? y(info) : y);
}

/** Adds to what `next()` may have been given. */
export function playNextAs(meaning: Meaning): void {
  if (!pending) overrideNext();
  Object.assign(pending ?? {}, meaning);
}
