import { openNextTimeAs } from "../../bookmarks/remember.js";
import { readQuery } from "../../gestures/tabs/visits.js";
import { MOST_ENTRIES, type Pair } from "../../history/entry.js";
import { routeIn } from "../../history/predict.js";
import type { PageState } from "../../history/session-history.js";
import { loaded } from "../../navigation/loader.js";
import { currentOverride, playNextAs } from "../../navigation/override.js";
import { isWidgetRouter } from "../../navigation/router.js";
import { isBlank, type Scope } from "../../navigation/scope.js";
import { setRecent } from "../../recent.js";
import { samePath } from "../../rules/paths.js";
import { findOwner, navigateOf, rootsOf } from "./options.js";
import { isBelow, pathIn, popped, Stacks, topOf, type Stack } from "./stacks.js";
import { loadStacks, saveStacks } from "./stored.js";

/** A move that the router has been sent on. */
interface Errand {
  stack: Stack;
  /** Between two tabs' roots, for a move to another tab. */
  tabStep?: Pair;
  /** It stands for as long as the move is the latest thing that the user has asked for. */
  override: unknown;
}

/** Tells one page of one stack from every other. */
export const nameOfTop = (stack: Stack): string =>
  `${stack.tab} ${stack.pages.length} ${pathIn(topOf(stack).address)}`;

/** The stacks of one scope, joined to its router. They outlast the scope. */
export class Tabs {
  readonly stacks = new Stacks();
  /** By the name of a page, and then by the key of a scope. */
  readonly #states = new Map<string, Map<string, PageState>>();
  #errand?: Errand;
  /** The address bar's path, as it was when the scope's page was last seen to agree with it. */
  #route?: string;

  constructor(public scope: Scope) {
    const stored = isWidgetRouter(scope.router) ? undefined : loadStacks(scope.key);
    for (const stack of stored?.tabs ?? []) this.stacks.byTab.set(stack.tab, stack);
    for (const [id, stack] of stored?.entries ?? []) this.stacks.byEntry.set(id, stack);
    for (const row of stored?.states ?? []) this.noteState(...row);
  }

  /** The router's path. A scope with no framework is told of none until its first page is left. */
  get path(): string {
    const { router, page } = this.scope;
    return pathIn(router.path ?? page ?? (routeIn(location.href) || "/"));
  }

  /** Whether the router is on its way to another tab. */
  get isSwitching(): boolean {
    return !!this.#errand?.tabStep;
  }

  /** Catches up with the router, and returns the present stack. Not every move is a page change. */
  follow(): Stack | undefined {
    const { scope, stacks, path } = this;
    const { entry, traversal } = scope.router.history.position();
    const route = routeIn(location.href);
    const hasSamePage = !!stacks.current && samePath(topOf(stacks.current).address, path);
    const awaitsPage = hasSamePage && (!!traversal || route !== this.#route);
    if (awaitsPage || isBlank(scope)) return stacks.current;

    const errand = traversal ? undefined : this.#errand;
    const isThere = !!errand && samePath(topOf(errand.stack).address, path);
    const isRedirected = !hasSamePage && errand?.override === currentOverride();
    const done = isThere || isRedirected ? errand : undefined;
    if (done || !hasSamePage) this.#errand = undefined;
    // The browser's Back then plays the change of tabs in reverse, whatever the two pages are.
    if (done?.tabStep && !hasSamePage) entry.steps[scope.key] = done.tabStep;
    this.#route = route;
    const arrival = {
      address: path + (isWidgetRouter(scope.router) ? "" : readQuery()),
      entry,
      step: entry.steps[scope.key],
      isTraversal: !!traversal,
      expected: done?.stack,
    };
    return stacks.arrive(arrival, rootsOf(scope));
  }

  /** The router is about to go to the top of a stack. Has that open as it was left, on its effect. */
  expect(stack: Stack, how: { step?: Pair; isBack: boolean }): void {
    playNextAs(how);
    const tabStep = how.isBack ? undefined : how.step;
    this.#errand = { stack, tabStep, override: currentOverride() };
    for (const [key, state] of this.#states.get(nameOfTop(stack)) ?? []) openNextTimeAs(key, state);
    // Two tabs may have been left at one page, and then no page change is going to tell.
    this.follow();
  }

  /** The same for a stack of another tab, which plays what is between the two roots. */
  expectTab(root: string, stack: Stack): void {
    const [{ address } = { address: this.path }] = this.stacks.current?.pages ?? [];
    const from = rootsOf(this.scope).rootAbove(address) ?? this.path;
    this.expect(stack, { step: { from, to: pathIn(root) }, isBack: false });
  }

  /** Forgets where the router has been sent. Says whether it is on its way anywhere. */
  callOff(): boolean {
    const isUnderWay = !!this.#errand || !!loaded.pending || routeIn(location.href) !== this.#route;
    this.#errand = undefined;
    return isUnderWay;
  }

  /** The stack of the tab with a root, as it was left. Nothing if the path is no root. */
  findStackAt(root: string): Stack | undefined {
    const roots = rootsOf(this.scope);
    const tab = roots.tabAt(root);
    if (tab === undefined) return;
    const left = this.stacks.byTab.get(tab);
    const itsRoot = roots.rootAbove(left?.pages[0]?.address ?? root);
    // One pattern may stand for several roots, as for each locale. And a root may have redirected.
    const isOfThatRoot = itsRoot !== undefined && samePath(itsRoot, root);
    return left && isOfThatRoot ? left : { tab, pages: [{ address: root }] };
  }

  /** The previous entry shows the present page too, as before a modal that is kept in the query. */
  get hasEarlierQuery(): boolean {
    const { current } = this.stacks;
    const previous = this.#previousStack;
    return !!current && !!previous && nameOfTop(previous) === nameOfTop(current);
  }

  get #previousStack(): Stack | undefined {
    const { previous = NaN } = this.scope.router.history.position().entry;
    return this.stacks.byEntry.get(previous);
  }

  /** What goes to the page beneath the present one, where one step through history would not. */
  findDetourBack(): (() => Promise<unknown> | void) | undefined {
    const { current } = this.stacks;
    if (!current || isBelow(this.#previousStack, current)) return;
    return () => {
      const navigate = navigateOf(this.scope);
      const below = popped(current);
      this.expect(below, { step: topOf(current).step, isBack: true });
      return navigate(topOf(below).address, true);
    };
  }

  noteState(name: string, key: string, state: PageState): void {
    const byScope = this.#states.get(name) ?? new Map<string, PageState>();
    setRecent(this.#states, name, byScope.set(key, state), MOST_ENTRIES);
  }

  save(): void {
    const { scope, stacks } = this;
    if (isWidgetRouter(scope.router)) return;
    saveStacks(scope.key, {
      tabs: [...stacks.byTab.values()],
      entries: [...stacks.byEntry],
      states: [...this.#states].flatMap(([name, byScope]) =>
        [...byScope].map(([key, state]): [string, string, PageState] => [name, key, state]),
      ),
    });
  }
}

/** By the key of their scope. */
export const allTabs = new Map<string, Tabs>();

/** The tabs that a scope's pages are in, if it has the feature or is inside one that has. */
export function tabsOf(scope: Scope): Tabs | undefined {
  const owner = findOwner(scope);
  if (!owner) return;
  const tabs = allTabs.get(owner.key) ?? new Tabs(owner);
  allTabs.set(owner.key, tabs);
  if (tabs.scope !== owner) tabs.stacks.forgetPresent();
  tabs.scope = owner;
  return tabs;
}
