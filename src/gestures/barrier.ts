import { childrenOf, contains, matches, parentOf, unshadowed } from "../dom/element.js";
import { boxesOf, isText, lineage, rectOf, styleOf } from "../dom/measure.js";
import type { Snapshot } from "../layout/snapshot.js";
import { encloses, grow, hasArea, intersect } from "../motion/rect.js";

const DIALOG = "[role=dialog],[role=alertdialog],[aria-modal=true]";

/** A scrollbar may keep an overlay this far from the edge, in px. */
const SLACK = 20;

/** Whether the page has anything of its own beside an element, and so beneath it. */
function coversContent(
  overlay: Element,
  { host, pages, clip }: Snapshot,
  needsText: boolean,
): boolean {
  const isCovered = (other: Element): boolean => {
    const seen = intersect(rectOf(other), clip.open);
    if (!hasArea(seen)) return false;
    const { left, top, width, height } = seen;
    // A picture or a colour that lies out of the flow is the background of what is over it.
    const mayBeBackground = needsText || /fixed|absolute/.test(styleOf(other).position);
    if (mayBeBackground && !unshadowed(other).textContent?.trim()) return false;
    return contains(overlay, document.elementFromPoint(left + width / 2, top + height / 2));
  };
  const inPage = lineage(overlay).filter((each) => pages.some((page) => contains(page, each)));
  return inPage.some((each) => {
    const parent = parentOf(each) ?? host;
    const siblings = pages.includes(each) ? pages : boxesOf(childrenOf(parent));
    const hasOwnText = [...unshadowed(parent).childNodes].some(isText);
    return hasOwnText || siblings.some((other) => other !== each && isCovered(other));
  });
}

/**
 * Whether the app has put an element over its page to keep the user from it, as while a payment is
 * under way. A page that is nothing but one fixed element is no barrier.
 */
export function isBarrier(element: Element, snapshot: Snapshot): boolean {
  if (matches(element, DIALOG)) return true;
  const { position, backgroundColor } = styleOf(element);
  if (position !== "fixed" && position !== "absolute") return false;
  const shown = intersect(snapshot.box, snapshot.clip.open);
  if (!encloses(grow(rectOf(element), SLACK), shown)) return false;
  const dimsWhatIsBehind = position === "fixed" && /[,/] 0\.\d+\)$/.test(backgroundColor);
  // A page's own content often lies over its picture in this way, but not over its text.
  return dimsWhatIsBehind || coversContent(element, snapshot, position === "absolute");
}
