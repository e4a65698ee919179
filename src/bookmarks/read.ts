import { contains } from "../dom/element.js";
import { lineage } from "../dom/measure.js";
import type { Bookmark, InnerScroller } from "../history/bookmark.js";
import { anchorOf, pagesOf, type Scope } from "../navigation/scope.js";
import { findLastUsed } from "./last-used.js";
import { locate } from "./locator.js";
import { findScrolled } from "./scrolled.js";
import { readTopContent } from "./top-content.js";

const MOST_SCROLLERS = 30;

function readScroller(element: Element): InnerScroller | [] {
  const { scrollLeft, scrollTop } = element;
  const locator = locate(element, true);
  if (!locator) return [];
  return { locator, scrollLeft, scrollTop, atTop: readTopContent(element, [element]) };
}

/** Notes how a scope's page stands now. */
export function readBookmark(scope: Scope): Bookmark {
  const pages = pagesOf(scope);
  const around = lineage(anchorOf(scope));
  const used = findLastUsed();
  // One may have been scrolled before anything listened.
  const scrollers = [...new Set([...findScrolled(), ...lineage(used ?? null)])]
    .filter((element) => !around.includes(element) && pages.some((page) => contains(page, element)))
    .filter(({ scrollLeft, scrollTop }) => scrollLeft || scrollTop)
    .slice(-MOST_SCROLLERS);
  const innermost = around.find(({ scrollTop }) => scrollTop > 0);
  return {
    scrollers: scrollers.flatMap(readScroller),
    atTop: innermost && readTopContent(innermost, pages),
    opener: used && locate(used),
  };
}
