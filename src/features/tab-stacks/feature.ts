// `tabStacks()`, from the top: `Stacks` knows what each move does to the stacks, `Tabs` tells it of
// the router's moves, and a tab's link, `back()` or a swipe sends the router to a page of one.
import { attempt, report } from "../../errors.js";
import { stackedPages, type StackedPages } from "../../gestures/stacked-pages.js";
import { navigationApi } from "../../history/navigation-api.js";
import { replaceAsBack } from "../../navigation/back.js";
import type { Navigation } from "../../navigation/navigation.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import type { FeatureHooks } from "../../player/features.js";
import { samePath } from "../../rules/paths.js";
import { followTabLink } from "./links.js";
import { navigateOf, rootsOf } from "./options.js";
import { topOf } from "./stacks.js";
import { allTabs, nameOfTop, tabsOf, type Tabs } from "./tabs.js";

export { extras, player } from "../../player/extras.js";

/** The name of the page that each navigation has left. */
const leftPages = new WeakMap<Navigation, string>();

function forEachMounted(call: (tabs: Tabs) => unknown): void {
  for (const tabs of new Set([...mountedScopes].map(tabsOf))) if (tabs) attempt(() => call(tabs));
}

const followAll = (): void => forEachMounted((tabs) => tabs.follow());

function describeForGestures(scope: Scope): StackedPages | undefined {
  const tabs = tabsOf(scope);
  const current = tabs && attempt(() => tabs.follow());
  if (!tabs || !current?.tab) return;
  return {
    step: topOf(current).step,
    cameFromBelow: tabs.stacks.cameFromBelow,
    isSwitching: tabs.isSwitching,
    findDetourBack: () => tabs.findDetourBack(),
    findTab(root) {
      const stack = tabs.findStackAt(root);
      if (!stack || stack === current) return;
      return { address: topOf(stack).address, expect: () => tabs.expectTab(root, stack) };
    },
  };
}

function goBack(scope: Scope, fallback?: string): boolean {
  const tabs = tabsOf(scope);
  const current = tabs?.follow();
  if (!tabs || !current?.tab || tabs.hasEarlierQuery) return false;
  if (current.pages.length > 1) {
    const detour = tabs.findDetourBack();
    Promise.resolve(detour?.()).catch(report);
    return !!detour;
  }
  // After a direct link, the root is what would have been beneath.
  const root = rootsOf(tabs.scope).rootAbove(tabs.path);
  const target = root !== undefined && samePath(root, tabs.path) ? undefined : (fallback ?? root);
  if (target !== undefined) replaceAsBack(navigateOf(tabs.scope), target);
  return true;
}

export const feature: FeatureHooks = {
  start() {
    stackedPages.of = describeForGestures;
    addEventListener(
      "click",
      (event) => forEachMounted((tabs) => followTabLink(event, tabs)),
      true,
    );
    // A query can change with no page change, and is gone by the time that a router tells of one.
    addEventListener("pointerdown", followAll, true);
    navigationApi()?.addEventListener("currententrychange", followAll);
    addEventListener("pagehide", () => {
      followAll();
      for (const tabs of allTabs.values()) tabs.save();
    });
  },
  mount: (scope) => void (mountedScopes.has(scope) && tabsOf(scope)?.follow()),
  leave(navigation) {
    const current = tabsOf(navigation.scope)?.stacks.current;
    if (current) leftPages.set(navigation, nameOfTop(current));
  },
  arrive(navigation) {
    const { scope, before, step } = navigation;
    const tabs = tabsOf(scope);
    const name = leftPages.get(navigation);
    const isLeftPage = before.page !== undefined && samePath(before.page, step.from);
    // The empty page of a redirect has no state to keep.
    if (name !== undefined && isLeftPage) tabs?.noteState(name, scope.key, before);
    tabs?.follow();
  },
  goBack,
};
