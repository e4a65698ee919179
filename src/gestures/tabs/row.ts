import { gesturesOf } from "../../core/config.js";
import { samePath } from "../../core/match.js";
import type { Scope } from "../../core/scope.js";
import { reject } from "../../errors.js";
import type { SwipeTabsOptions } from "./options.js";

/** The tabs of a scope. */
export interface Row {
  has(path: string): boolean;
  /** The tab that is `step` places after the scope's page. */
  beside(step: number): string | undefined;
  navigate(path: string): unknown;
}

/** A scope with no framework is told of no page until the first one is left. */
export const pageOf = (scope: Scope): string => scope.page ?? location.pathname;

const isPath = (tab: unknown): boolean => typeof tab === "string";

/** Reads and checks a scope's `swipeTabs()`. Nothing while that is off. */
export function rowOf(scope: Scope): Row | undefined {
  const gesture = gesturesOf(scope.config).find((each) => each?.name === "swipeTabs");
  if (!gesture) return;
  const options = (gesture.options ?? {}) as SwipeTabsOptions;
  const { tabs, replace = false, enabled = true } = options;
  const isList: boolean = Array.isArray(tabs) && tabs.every(isPath);
  if (!isList) reject("swipeTabs() tabs", 'an array of paths, as in ["/home", "/search"]', tabs);
  if (!(typeof enabled === "function" ? enabled() : enabled)) return;

  const { navigate: inRouter } = scope.router;
  const navigate = options.navigate ?? (inRouter && ((path: string) => inRouter(path, replace)));
  if (typeof navigate !== "function") {
    const expected = "a function that goes to a path, where the scope knows no router";
    return reject("swipeTabs() navigate", expected, navigate);
  }
  const indexOf = (path: string): number => tabs.findIndex((tab) => samePath(tab, path));
  return {
    navigate,
    has: (path) => indexOf(path) >= 0,
    beside(step) {
      const index = indexOf(pageOf(scope));
      return index < 0 ? undefined : tabs[index + step];
    },
  };
}
