import type { Gesture } from "../../rules/config.js";
import { load } from "./load.js";

/** Options of `swipeTabs`. */
export interface SwipeTabsOptions {
  /** The scope's pages in the order of their tabs: paths or patterns, before or after `middleware`. */
  tabs: readonly string[];
  /** A swipe replaces the history entry, instead of adding one. @default false */
  replace?: boolean;
  /** A function is asked as each page is left, and at each press. @default true */
  enabled?: boolean | (() => boolean);
  /** Goes to a tab, where the scope knows no router. A promise tells when that is over. */
  navigate?: (path: string) => unknown;
}

/** Lets a sideways drag anywhere on a page move to the tab beside it. */
export const swipeTabs = (options: SwipeTabsOptions): Gesture<"swipeTabs"> => ({
  name: "swipeTabs",
  load,
  options,
});
