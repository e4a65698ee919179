import { closest, contains } from "../dom/element.js";
import type { Route, SeenPage } from "../effects/effect.js";
import { segmentsOf, startsWith } from "../rules/paths.js";
import type { Facts } from "./choose-kind.js";
import { canBeSeen, findBars } from "./find-bars.js";

type Segments = string[];

interface Tab {
  /** Absent for one that is no link. */
  path?: Segments;
  /** It is no link, and says that it is the current one. */
  isSelected: boolean;
}

const SELECTED = "[aria-selected=true],[aria-current]:not([aria-current=false],[aria-current=''])";
// The tabs beside a selected one may have nothing else to mark them.
const TAB = `:is(a[href],button,[role=tab],:has(>:is(${SELECTED}))>*)`;

/** What the address has in front of the router's path, such as Next's `basePath`. */
function findBase(pages: Segments[]): Segments {
  const address = segmentsOf(location.pathname);
  // The address may be that of either page by now. Every address ends in `/`, so that comes last.
  const [page] = pages
    .filter((path) => startsWith(address.slice(address.length - path.length), path))
    .sort((a, b) => b.length - a.length);
  return page ? address.slice(0, address.length - page.length) : [];
}

/** The router's path that a link leads to. Nothing if it stays on the page, or leaves the site. */
function pathOf(link: HTMLAnchorElement, base: Segments): Segments | undefined {
  if (link.origin !== location.origin) return;
  if (link.hash.startsWith("#/")) return segmentsOf(link.hash.slice(1));
  if (/^([#?]|$)/.test(link.getAttribute("href") ?? "")) return;
  const path = segmentsOf(link.pathname);
  return startsWith(path, base) ? path.slice(base.length) : path;
}

function readTabs(bar: Element, pages: Segments[]): Tab[] {
  const base = findBase(pages);
  return [...bar.querySelectorAll(TAB)]
    .filter((tab) => !tab.querySelector(TAB) && tab.getClientRects().length)
    .map((tab) => {
      const link = closest(tab, "a[href]") as HTMLAnchorElement | null;
      const path = link ? pathOf(link, base) : undefined;
      return { path, isSelected: !path && contains(bar, closest(tab, SELECTED)) };
    });
}

/** How many segments a link shares with a page, and half a one more if the page lies beneath it. */
function fitOf({ path }: Tab, page: Segments): number {
  if (!path) return 0;
  const shared = path.findIndex((segment, index) => segment !== page[index]);
  return shared < 0 ? path.length + 0.5 : shared;
}

/** The place of the tab that a page belongs to. A link may lead to where its tab was left. */
function findTab(tabs: Tab[], page: Segments): { index: number; fit: number } | undefined {
  const selected = tabs.findIndex(({ isSelected }) => isSelected);
  if (selected >= 0) return { index: selected, fit: page.length };
  const fits = tabs.map((tab) => fitOf(tab, page));
  const fit = Math.max(0, ...fits);
  const index = fits.indexOf(fit);
  // All the links may share a locale with the page, and a logo may lead where the first tab does.
  const isClear = !Number.isInteger(fit) || index === fits.lastIndexOf(fit);
  if (fit && isClear) return { index, fit };
}

const hasLinkTo = (tabs: Tab[], page: Segments | undefined): boolean =>
  !!page && tabs.some(({ path }) => path?.join("/") === page.join("/"));

/** Breadcrumbs gain and lose links as the page changes. Only those that they keep are compared. */
const keptIn = (tabs: Tab[], others: Tab[]): Tab[] =>
  tabs.length === others.length ? tabs : tabs.filter(({ path }) => hasLinkTo(others, path));

/**
 * Takes note of the tab bars beside the old page. What it returns is for after the commit, and tells
 * what the page change is to those that have stayed.
 */
export function watchTabs(
  { from, to }: Route["asked"],
  old: SeenPage,
): () => Pick<Facts, "alongTabs" | "isToTabRoot"> {
  const [start, end] = [segmentsOf(from), segmentsOf(to)];
  const bars = findBars(old).map((bar) => ({ bar, before: readTabs(bar, [start, end]) }));

  return () => {
    const staying = bars
      .filter(({ bar }) => canBeSeen(bar))
      .map(({ bar, before }) => ({ before, after: readTabs(bar, [start, end]) }))
      .map(({ before, after }) => ({
        before: keptIn(before, after),
        after: keptIn(after, before),
      }));
    const moves = staying.flatMap(({ before, after }) => {
      const [first, last] = [findTab(before, start), findTab(after, end)];
      if (!first || !last || first.index === last.index) return [];
      const { isSelected } = after[last.index]!;
      return { isBack: last.index < first.index, fit: first.fit + last.fit, isSelected };
    });
    // A section's own tabs fit more closely than the app's tab bar.
    const [closestMove] = moves.sort((a, b) => b.fit - a.fit);
    return {
      alongTabs: closestMove && (closestMove.isBack ? "back" : "on"),
      isToTabRoot: closestMove?.isSelected || staying.some(({ before }) => hasLinkTo(before, end)),
    };
  };
}
