import { isText, styleOf } from "../dom/measure.js";

const OWNERS =
  ":is([data-ssgoi-no-swipe],input,textarea,select,[contenteditable],[role=slider],[draggable=true],[controls],:modal,:popover-open)";

/**
 * Whether something under a press has its own use for a drag, sideways or else `down`.
 * The page's ancestors, `host` and up, count only where they have scrolled or opted out.
 */
export const hasRival = (
  press: PointerEvent,
  path: Element[],
  host: Element,
  down: boolean,
): boolean =>
  // A mouse selects text by dragging, where a finger has to rest first.
  (press.pointerType === "mouse" && [...path[0]!.childNodes].some(isText)) ||
  path.some((element) => {
    if (down && element.scrollTop > 0) return true;
    if (element.contains(host)) return element.matches("[data-ssgoi-no-swipe]");
    const { touchAction, overflowX } = styleOf(element);
    return (
      element.matches(OWNERS) ||
      // A script that follows the finger has to take that axis from the browser.
      !touchAction.match(`auto|manip|pan-${down ? "y" : "x"}`) ||
      (!down && /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth)
    );
  });
