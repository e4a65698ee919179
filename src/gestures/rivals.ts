import { contains, matches, unshadowed } from "../dom/element.js";
import { isText, styleOf } from "../dom/measure.js";

/** The way that a drag goes. */
export type Way = "sideways" | "down" | "up";

const OWNERS =
  ":is([data-ssgoi-no-swipe],input,textarea,select,[contenteditable],[role=slider],[draggable=true],[controls],:modal,:popover-open)";

const scrolls = (overflow: string): boolean => /auto|scroll/.test(overflow);

/** A row that runs out of a parent which clips it is a carousel, whose script may not say so. */
function isCarouselTrack(element: Element): boolean {
  const { parentElement, scrollWidth, clientWidth } = element;
  return (
    styleOf(element).display === "flex" &&
    scrollWidth > 1.2 * clientWidth &&
    !!parentElement &&
    /hidden|clip/.test(styleOf(parentElement).overflowX)
  );
}

const movesSideways = (element: Element): boolean =>
  (scrolls(styleOf(element).overflowX) && element.scrollWidth > element.clientWidth) ||
  matches(element, "[aria-roledescription=carousel]") ||
  isCarouselTrack(element);

/** Whether a drag up or down would scroll an element. */
export function hasRoomToScroll(element: Element, way: Way): boolean {
  if (way === "sideways") return false;
  const { scrollTop, scrollHeight, clientHeight } = element;
  const { overflowY, flexDirection } = styleOf(element);
  const range = scrollHeight - clientHeight;
  // A chat that is laid out from its end counts its offset from there.
  const above =
    scrolls(overflowY) && flexDirection === "column-reverse" ? range + scrollTop : scrollTop;
  return way === "down" ? above >= 1 : scrolls(overflowY) && range - above >= 1;
}

/** An element whose `user-select` is `auto` does as its parent. */
function holdsSelectableText(path: Element[]): boolean {
  if (![...unshadowed(path[0]!).childNodes].some(isText)) return false;
  const values = path.map((element) => {
    const style = styleOf(element);
    return style.getPropertyValue("user-select") || style.getPropertyValue("-webkit-user-select");
  });
  return values.find((value) => value !== "auto") !== "none";
}

/**
 * Whether something under a press has its own use for a drag, other than to scroll up or down. What
 * is dragged, `host`, and its ancestors count only where they have opted out.
 */
export const hasOwner = (press: PointerEvent, path: Element[], host: Element, way: Way): boolean =>
  // A mouse selects text by dragging, where a finger has to rest first.
  (press.pointerType === "mouse" && holdsSelectableText(path)) ||
  path.some((element) => {
    if (contains(element, host)) return matches(element, "[data-ssgoi-no-swipe]");
    const { touchAction } = styleOf(element);
    return (
      matches(element, OWNERS) ||
      // A script that follows the finger has to take that axis from the browser.
      !touchAction.match(`auto|manip|pan-${way === "sideways" ? "x" : "y"}`) ||
      (way === "sideways" && movesSideways(element))
    );
  });

/** The same, or else whether anything would scroll. */
export const hasRival: typeof hasOwner = (press, path, host, way) =>
  path.some((element) => hasRoomToScroll(element, way)) || hasOwner(press, path, host, way);
