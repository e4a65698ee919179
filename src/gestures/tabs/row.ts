import { reject, warn } from "../../errors.js";
import type { Scope } from "../../navigation/scope.js";
import { applyMiddleware } from "../../rules/choose.js";
import { featuresOf } from "../../rules/config.js";
import { fit, hasWildcards } from "../../rules/match.js";
import { stackedPages } from "../stacked-pages.js";
import type { SwipeTabsOptions } from "./swipe-tabs.js";
import { visitsOf } from "./visits.js";

/** The tabs of a scope. */
export interface Row {
  has(path: string): boolean;
  /** The address of the tab that is `step` places after the scope's page. */
  beside(step: number): string | undefined;
  navigate(path: string): unknown;
}

/** A scope with no framework is told of no page until the first one is left. */
export const pageOf = (scope: Scope): string => scope.page ?? location.pathname;

const isPath = (tab: unknown): boolean => typeof tab === "string";

/** Reads and checks a scope's `swipeTabs()`. Nothing while that is off. */
export function rowOf(scope: Scope): Row | undefined {
  const gesture = featuresOf(scope.config).find((each) => each?.name === "swipeTabs");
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
  /** What the rules would take a path for, on the way there from the scope's page. */
  const asMatched = (to: string): string =>
    applyMiddleware(scope.config, { from: pageOf(scope), to }).to;

  function findClosest(path: string): number {
    const scores = tabs.map((tab) => fit(tab, path));
    return scores.indexOf(Math.max(...scores.filter((score) => !isNaN(score))));
  }

  function indexOf(path: string): number {
    const index = findClosest(path);
    return index < 0 ? findClosest(asMatched(path)) : index;
  }

  /** What `middleware` takes off the start of a path, such as a locale. */
  function prefixOf(address: string): string {
    const path = address.replace(/\/?([?#].*)?$/s, "");
    if (findClosest(path) >= 0) return "";
    return path.slice(0, -asMatched(path).replace(/\/$/, "").length || undefined);
  }

  /** A tab, with the segments that it shares with the page's own tab filled in from the page. */
  function fillIn(tab: string): string {
    const page = pageOf(scope);
    const own = (tabs[indexOf(page)] ?? "").split("/");
    const values = page
      .replace(/[?#].*/s, "")
      .slice(prefixOf(page).length)
      .split("/");
    const segments = tab.split("/");
    const shared = segments.findIndex((segment, index) => segment !== own[index]);
    return segments
      .map((segment, index) => (index < shared ? (values[index] ?? segment) : segment))
      .join("/");
  }

  /** Where a tab was left, or else its own path. Either is for the page's locale and parameters. */
  function addressOf(index: number): string | undefined {
    const tab = tabs[index];
    if (tab === undefined) return;
    const prefixed = prefixOf(pageOf(scope)) + fillIn(tab);
    const wanted = indexOf(prefixed) === index ? prefixed : tab;
    const visited = visitsOf(scope).find(
      (path) => indexOf(path) === index && !isNaN(fit(wanted, path)),
    );
    if (visited !== undefined || !hasWildcards(wanted)) return visited ?? wanted;
    warn(`swipeTabs() cannot open "${tab}" until a link has. Give a path for it, not a pattern`);
  }

  /** Under `tabStacks()`, a tab is at whichever page it was left. */
  const findInStacks = (index: number) => {
    const root = addressOf(index);
    return root === undefined ? undefined : stackedPages.of?.(scope)?.findTab(root);
  };

  return {
    navigate(path) {
      const index = indexOf(pageOf(scope));
      const neighbours = [index - 1, index + 1].map(findInStacks);
      neighbours.find((tab) => tab?.address === path)?.expect();
      return navigate(path);
    },
    has: (path) => indexOf(path) >= 0,
    beside(step) {
      const index = indexOf(pageOf(scope));
      if (index >= 0) return findInStacks(index + step)?.address ?? addressOf(index + step);
    },
  };
}
