import { isPane, lineage, rectOf } from "../dom/measure.js";

/** `[left, top]` of a page and each of its ancestors, from the root down. They are stored so. */
export type Offsets = number[][];

const fromRootTo = (page: Element): Element[] => lineage(page).reverse();

export const readOffsets = (page: Element): Offsets =>
  fromRootTo(page).map((element) => [element.scrollLeft, element.scrollTop]);

/** Scrolls a page and its ancestors. Those that `offsets` leaves out go to their start. */
export function writeOffsets(page: Element, offsets: Offsets): void {
  fromRootTo(page).forEach((element, depth) => {
    const [left = 0, top = 0] = offsets[depth] ?? [];
    // Even a scroll to the same place would stop one that the browser or the app has under way.
    if (left !== element.scrollLeft || top !== element.scrollTop) {
      element.scrollTo({ left, top, behavior: "instant" });
    }
  });
}

export const sameOffsets = (a: unknown[] | undefined, b: unknown[] | undefined): boolean =>
  String(a) === String(b);

/**
 * The present offsets of the scrollers that belong to the page around a widget, from the root down.
 * A scroller is the widget's own if it holds little else, as when the widget is the whole app.
 */
export function readHostOffsets(pages: Element[]): Offsets {
  const [first] = pages;
  if (!first) return [];
  let top = rectOf(first).top;
  let height = Math.max(...pages.map((page) => rectOf(page).top + page.scrollHeight)) - top;
  for (const ancestor of lineage(first.parentElement)) {
    const isRoot = !ancestor.parentElement;
    if (!isRoot && !isPane(ancestor)) continue;
    const { scrollTop, scrollHeight, clientHeight } = ancestor;
    const ancestorTop = isRoot ? 0 : rectOf(ancestor).top;
    const above = top - ancestorTop + scrollTop;
    const around = scrollHeight - Math.max(height, clientHeight);
    if (Math.max(above, around) > clientHeight / 2) return readOffsets(ancestor);
    top = ancestorTop;
    height = clientHeight;
  }
  return [];
}
