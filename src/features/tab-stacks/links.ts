// The app keeps its plain links to the roots. Most go where they should, and are left to the router.
import { findScrolled } from "../../bookmarks/scrolled.js";
import { contains } from "../../dom/element.js";
import { lineage } from "../../dom/measure.js";
import { isPlainClick } from "../../dom/plain-click.js";
import { prefersReducedMotion } from "../../dom/screen.js";
import { attempt, report } from "../../errors.js";
import { routeIn } from "../../history/predict.js";
import { isWidgetRouter } from "../../navigation/router.js";
import { anchorOf, pagesOf, type Scope } from "../../navigation/scope.js";
import { samePath, segmentsOf, splitPath } from "../../rules/paths.js";
import { navigateOf } from "./options.js";
import { pathIn, topOf, type Stack } from "./stacks.js";
import type { Tabs } from "./tabs.js";

/** The path that the router would make of a link, which lacks whatever base the address bar has. */
function pathOfLink({ href }: HTMLAnchorElement, { scope, path }: Tabs): string | undefined {
  const own = isWidgetRouter(scope.router) ? [] : splitPath(routeIn(location.href), /$/);
  const base = own.slice(0, Math.max(0, own.length - segmentsOf(path).length));
  const segments = splitPath(routeIn(href), /$/);
  const hasBase = base.every((segment, index) => segment === segments[index]);
  if (hasBase) return `/${segments.slice(base.length).join("/")}`;
}

/** A link with a query or an anchor asks for just that. Under a hash router both are in the hash. */
const asksForMore = ({ href, hash }: HTMLAnchorElement): boolean =>
  /^#!?\//.test(hash) ? /.[?#]/.test(hash) : /[?#]/.test(href);

const isInPage = (scope: Scope, element: Element): boolean =>
  pagesOf(scope).some((page) => contains(page, element));

const findScrolledDown = (scope: Scope): Element[] =>
  [...lineage(anchorOf(scope)), ...findScrolled().filter((each) => isInPage(scope, each))].filter(
    ({ scrollTop }) => scrollTop > 0,
  );

function scrollToTop(scope: Scope): void {
  const behavior = prefersReducedMotion() ? "instant" : "smooth";
  for (const scroller of findScrolledDown(scope)) scroller.scrollTo({ top: 0, behavior });
}

/** A link to the root that is shown may be a "Page 1" or a "Clear filters", and not the tab's. */
function clearsQuery({ target }: Event, { scope }: Tabs, current: Stack): boolean {
  const { address } = topOf(current);
  if (address === pathIn(address)) return false;
  return isInPage(scope, target as Element) || !findScrolledDown(scope).length;
}

/**
 * Keeps the router from following a link, and calls `instead` once the app's handlers have run.
 * Routers pass over a click that has been prevented, so whoever prevents it again is the app.
 */
function takeOver(event: Event, { router }: Scope, instead: () => unknown): void {
  event.preventDefault();
  if (router.followsPreventedClicks) event.stopPropagation();
  const timer = setTimeout(() => void Promise.resolve(attempt(instead)).catch(report));
  event.preventDefault = () => clearTimeout(timer);
}

/** The root that a click is meant to lead to, if it is a plain one on a plain link. */
function findTarget(event: MouseEvent, tabs: Tabs): string | undefined {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  // A hidden one is an adapter's means to navigate.
  if (link?.origin !== location.origin || link.hidden || asksForMore(link)) return;
  if (isPlainClick(event) && !event.defaultPrevented) return pathOfLink(link, tabs);
}

/** Sends the router to the top of a stack: by the link itself, if that leads there. */
function go(event: Event, tabs: Tabs, root: string, stack: Stack, expect: () => void): void {
  const { address } = topOf(stack);
  if (samePath(address, root) && address === pathIn(address)) return expect();
  const navigate = navigateOf(tabs.scope);
  takeOver(event, tabs.scope, () => {
    expect();
    return navigate(address, false);
  });
}

/** A click listener for the links to the roots. */
export function followTabLink(event: MouseEvent, tabs: Tabs): void {
  const current = tabs.follow();
  const root = findTarget(event, tabs);
  const left = root === undefined ? undefined : tabs.findStackAt(root);
  if (!current || root === undefined || !left) return;
  if (left !== current) return go(event, tabs, root, left, () => tabs.expectTab(root, left));

  if (samePath(tabs.path, root)) {
    // While another page is loading, the link is what calls that off.
    if (tabs.callOff() || clearsQuery(event, tabs, current)) return;
    return takeOver(event, tabs.scope, () => scrollToTop(tabs.scope));
  }
  const [bottom, opened] = current.pages;
  const hasRoot = !!bottom && samePath(bottom.address, root);
  const atRoot = { tab: current.tab, pages: [hasRoot ? bottom : { address: root }] };
  const step = hasRoot ? opened?.step : undefined;
  go(event, tabs, root, atRoot, () => tabs.expect(atRoot, { step, isBack: true }));
}
