import type { Pair } from "../history/entry.js";
import type { Scope } from "../navigation/scope.js";

/** What a swipe has to know where pages lie in a stack for each tab, and not in history's order. */
export interface StackedPages {
  /** The push that opened the present page: one object, through however many entries. A root has none. */
  step?: Pair;
  /** The page that was left last is the one beneath it. */
  cameFromBelow: boolean;
  /** The router is on its way to another tab. */
  isSwitching: boolean;
  /** What goes to the page beneath, where one step through history would not. */
  findDetourBack(): (() => unknown) | undefined;
  /** Where another tab was left, and what to call before the router is sent there. */
  findTab(root: string): { address: string; expect(): void } | undefined;
}

/** `tabStacks()` fills this in. */
export const stackedPages: { of?: (scope: Scope) => StackedPages | undefined } = {};
