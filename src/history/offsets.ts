import { lineage } from "../dom/measure.js";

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
