import { isPane, lineage, rectOf } from "../dom/measure.js";
import { readOffsets, type Offsets } from "./offsets.js";

/**
 * The present offsets of the scrollers that belong to the page around a widget, from the root down.
 * A scroller is the widget's own if it holds little else, as when the widget is the whole app.
 */
export function readOuterOffsets(pages: Element[]): Offsets {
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
