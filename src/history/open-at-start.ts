import { readOffsets, writeOffsets, type Offsets } from "./offsets.js";

/** The element that a hash names. Under a hash router the anchor comes last, as in `#/post#end`. */
export function findAnchor(hash: string): Element | null {
  const id = hash.slice(hash.lastIndexOf("#") + 1);
  // Unlike `decodeURIComponent`, this takes a stray `%` as it is.
  const decoded = new URLSearchParams(`=${id}`).get("") ?? id;
  return document.getElementById(id) ?? document.getElementById(decoded);
}

/**
 * Opens a pushed page at the top, or at the element that its hash names. The scrollers of the page
 * around a widget, whose offsets are `host`, stay where they are.
 */
export function openAtStart(page: Element, outer: Offsets, hash: string): void {
  writeOffsets(page, outer);
  const anchor = findAnchor(hash);
  if (!anchor) return;
  anchor.scrollIntoView({ behavior: "instant" });
  writeOffsets(page, [...outer, ...readOffsets(page).slice(outer.length)]);
}
