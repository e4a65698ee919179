// What each move does to the stacks. Nothing here looks at the document or the router.
import { MOST_ENTRIES, type Entry, type Pair } from "../../history/entry.js";
import { setRecent } from "../../recent.js";
import { samePath } from "../../rules/paths.js";

export interface StackedPage {
  /** Its path, with the query that it had last. */
  address: string;
  /** The push that opened it. The lowest page has none. */
  step?: Pair;
}

export interface Stack {
  /** The pattern of its tab's root, or `""` for pages that belong to no tab. */
  tab: string;
  /** From the bottom up. It is never empty. */
  pages: StackedPage[];
}

export interface Roots {
  /** The tab whose root a path is. */
  tabAt(path: string): string | undefined;
  /** The longest beginning of a path that is a root. */
  rootAbove(path: string): string | undefined;
}

/** Where the router has come to. */
export interface Arrival {
  address: string;
  entry: Pick<Entry, "id" | "previous">;
  /** The page change that history has filed for the entry. */
  step?: Pair;
  isTraversal?: boolean;
  /** The stack that the router was sent to. */
  expected?: Stack;
}

const MOST_PAGES = 50;

export const topOf = ({ pages }: Stack): StackedPage => pages.at(-1)!;

export const pathIn = (address: string): string => address.replace(/[?#].*/s, "");

export const popped = ({ tab, pages }: Stack): Stack => ({ tab, pages: pages.slice(0, -1) });

const withTop = ({ tab, pages }: Stack, top: StackedPage): Stack => ({
  tab,
  pages: [...pages.slice(0, -1), top],
});

/** Whether one stack is another less its top page. */
export function isBelow(lower: Stack | undefined, upper: Stack): boolean {
  if (lower?.tab !== upper.tab || lower.pages.length !== upper.pages.length - 1) return false;
  return lower.pages.every(({ address }, index) => samePath(address, upper.pages[index]!.address));
}

export class Stacks {
  /** Each tab as it was left. */
  readonly byTab = new Map<string, Stack>();
  /** What each history entry showed, for the browser's Back and Forward. */
  readonly byEntry = new Map<number, Stack>();
  current?: Stack;
  /** The present page was opened from the one beneath it, and not from another tab or from above. */
  cameFromBelow = false;
  #entry?: Arrival["entry"];

  /** The next arrival has nothing to do with the last, as after a page outside the scope. */
  forgetPresent(): void {
    this.current = this.#entry = undefined;
  }

  arrive(arrival: Arrival, roots: Roots): Stack {
    const { id, previous } = arrival.entry;
    const stack = this.#findStack(arrival, roots);
    topOf(stack).address = arrival.address;
    if (stack !== this.current) this.cameFromBelow = isBelow(this.current, stack);
    this.current = stack;
    this.#entry = { id, previous };
    // A top page that redirects to another tab would keep its own from ever opening.
    if (arrival.expected) this.byTab.delete(arrival.expected.tab);
    this.byTab.set(stack.tab, stack);
    return setRecent(this.byEntry, id, stack, MOST_ENTRIES);
  }

  #findStack({ address, entry, step, isTraversal, expected }: Arrival, roots: Roots): Stack {
    const { current } = this;
    const shows = (stack: Stack): boolean => samePath(topOf(stack).address, address);
    const known = this.byEntry.get(entry.id);
    if (expected && shows(expected)) return expected;
    if (known && shows(known)) return known;

    const isPush = !!current && !isTraversal && entry.previous !== this.#entry?.previous;
    // A change of query may have made this entry unseen.
    if (isPush && entry.previous !== undefined) this.byEntry.set(entry.previous, current);
    if (current && shows(current)) return current;

    const tab = roots.tabAt(address);
    if (tab !== undefined) return { tab, pages: [{ address }] };
    if (!current || isTraversal) {
      const root = roots.rootAbove(address);
      return { tab: (root && roots.tabAt(root)) ?? "", pages: [{ address }] };
    }
    // A redirect, or a replace.
    const replaced = expected ?? (isPush ? undefined : current);
    if (replaced) return withTop(replaced, { ...topOf(replaced), address });

    const opened = step ?? { from: pathIn(topOf(current).address), to: pathIn(address) };
    const pages = [...current.pages, { address, step: opened }];
    if (pages.length > MOST_PAGES) pages.splice(1, 1);
    return { tab: current.tab, pages };
  }
}
