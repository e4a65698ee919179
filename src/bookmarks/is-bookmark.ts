import type { Bookmark } from "../history/bookmark.js";
import { fieldsOf, isListOf, isOffsets, isText } from "../shapes.js";

function isLocator(value: unknown): boolean {
  const { tagNames, clues, descent } = fieldsOf(value);
  const isName = (name: unknown): boolean => isText(name) && name !== "";
  return isListOf(tagNames, isName) && isListOf(clues, isText) && isOffsets(descent);
}

function isTopContent(value: unknown): boolean {
  const { locator, offsetTop } = fieldsOf(value);
  return value === undefined || (isLocator(locator) && Number.isFinite(offsetTop));
}

function isScroller(value: unknown): boolean {
  const { locator, scrollLeft, scrollTop, atTop } = fieldsOf(value);
  return isLocator(locator) && isOffsets([[scrollLeft, scrollTop]]) && isTopContent(atTop);
}

/** What comes from storage is checked as it is used, which keeps this out of the first load. */
export function isBookmark(value: unknown): value is Bookmark {
  const { scrollers, atTop, opener } = fieldsOf(value);
  const isOpener = opener === undefined || isLocator(opener);
  return isListOf(scrollers, isScroller) && isTopContent(atTop) && isOpener;
}
