import { rectOf, styleOf } from "../dom/measure.js";
import { isOurs } from "../dom/ours.js";
import { viewport } from "../dom/screen.js";
import type { Route } from "../effects/effect.js";
import { overlaps } from "../motion/rect.js";
import { segmentsOf } from "../rules/paths.js";

/** Which way a page change goes along some order. */
export type Way = "on" | "back";

type Segments = string[];

/** A link to one of the two pages, or to a page above it. */
interface Link {
  path: Segments;
  /** Its place among the links of its bar. */
  index: number;
}

const startsWith = (path: Segments, prefix: Segments): boolean =>
  prefix.every((segment, index) => segment === path[index]);

const isOnScreen = (element: Element): boolean =>
  overlaps(rectOf(element), viewport()) && styleOf(element).visibility === "visible";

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

function readLinks(bar: Element, pages: Segments[]): Link[] {
  const base = findBase(pages);
  return [...bar.querySelectorAll<HTMLAnchorElement>("a[href]")].flatMap((link, index) => {
    const path = pathOf(link, base);
    const leadsToPage = path && pages.some((page) => startsWith(page, path));
    return leadsToPage && link.getClientRects().length ? { path, index } : [];
  });
}

/** The link that a page belongs to: the longest prefix of its path, and the first among equals. */
const findLink = (links: Link[], page: Segments): Link | undefined =>
  links
    .filter(({ path }) => startsWith(page, path))
    .sort((a, b) => b.path.length - a.path.length)[0];

/**
 * Takes note of the navigation bars on screen. What it returns is for after the commit, and tells
 * which way the page change goes along one that has stayed.
 */
export function watchTabs({ from, to }: Route["asked"]): () => Way | undefined {
  const start = segmentsOf(from);
  const end = segmentsOf(to);
  const pages = [start, end];
  const bars = [...document.querySelectorAll("nav,[role=tablist]")]
    .filter((bar) => !isOurs(bar) && isOnScreen(bar))
    .map((bar) => ({ bar, paths: readLinks(bar, pages).map(({ path }) => path.join("/")) }));

  return () => {
    const moves = bars.flatMap(({ bar, paths }) => {
      if (!isOnScreen(bar)) return [];
      // Breadcrumbs gain and lose links as the page changes. Tabs do not.
      const links = readLinks(bar, pages).filter(({ path }) => paths.includes(path.join("/")));
      const [first, last] = [findLink(links, start), findLink(links, end)];
      if (!first || !last || first === last) return [];
      return { isBack: last.index < first.index, fit: first.path.length + last.path.length };
    });
    // A section's own tabs fit more closely than the app's tab bar.
    const [closest] = moves.sort((a, b) => b.fit - a.fit);
    if (closest) return closest.isBack ? "back" : "on";
  };
}
