import { findLandmarks, measureLandmark } from "../dom/landmarks.js";
import { rectOf } from "../dom/measure.js";
import type { Leaving, SeenPage } from "../effects/effect.js";
import { overlaps } from "../motion/rect.js";

/** In a window wider than this, in px, a whole page moving across is too much. */
const WIDE = 768;
/** No phone is wider than this. */
const PHONE = 520;
/** A scrollbar that comes or goes changes a box by less than this, in px. */
export const SCROLLBAR = 20;
/** A site's header has at least this many links. */
const LEAST_LINKS = 3;

/** A narrow column is no phone: a page that slid across it would be cut off at nothing to be seen. */
export const isWide = ({ clip }: SeenPage): boolean => innerWidth > WIDE && clip.open.width > PHONE;

/** Whether the new page shows a side bar, or a row of links, where the old one had the same. */
export function sharesMuch({ landmarks }: Leaving, next: SeenPage): boolean {
  const shared = findLandmarks(next.pages).filter((element) => {
    const { name, left, width } = measureLandmark(element);
    return (
      overlaps(rectOf(element), next.clip.open) &&
      landmarks.some(
        (old) => old.name === name && Math.hypot(old.left - left, old.width - width) < SCROLLBAR,
      )
    );
  });
  const isSideBar = (element: Element): boolean => rectOf(element).height > innerHeight / 3;
  return shared.length >= LEAST_LINKS || shared.some(isSideBar);
}
