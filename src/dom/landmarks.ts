// What `auto()` has to know of a page that may have gone by the time that it picks.
import type { Landmark, Leaving } from "../effects/effect.js";
import { wasActivated } from "./activation.js";
import { nameOf, unshadowed } from "./element.js";
import { rectOf } from "./measure.js";

/** A site's own bars come early in a page, and a long list is not to be measured. */
const MOST_LANDMARKS = 100;

/** The links and the side bars of a page. They tell what two pages share. */
export const findLandmarks = (pages: Element[]): Element[] =>
  pages
    .flatMap((page) => [page, ...unshadowed(page).querySelectorAll("a[href],aside,nav")])
    .filter((element) => /^(a|aside|nav)$/.test(nameOf(element)))
    .slice(0, MOST_LANDMARKS);

export function measureLandmark(element: Element): Landmark {
  const { left, width } = rectOf(element);
  return { name: (element as Partial<HTMLAnchorElement>).pathname ?? nameOf(element), left, width };
}

export const readLeaving = (pages: Element[]): Leaving => ({
  isByOwnLink: pages.some(wasActivated),
  landmarks: findLandmarks(pages).map(measureLandmark),
});
