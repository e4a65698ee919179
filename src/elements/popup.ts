// A dialog or a popover loses its place in the top layer, and the styles that come with that, the
// moment that it is closed or removed. So how it stood is read before, and given to its ghost.
import { matches } from "../dom/element.js";
import { rectOf, styleOf } from "../dom/measure.js";
import { TOP_LAYER } from "../dom/screen.js";
import type { Rect } from "../motion/rect.js";
import { BACKDROP } from "./followers.js";
import { liveFlights } from "./flight.js";
import { keepStyle, pinStyle, setAttribute, type Ghost } from "./ghost.js";

/** How an open popup stood. */
export interface Look {
  /** Absent for a dialog that was shown in its place in the document. */
  raised?: { pins: Record<string, string>; backdrop: Keyframe; box?: Rect };
}

export const POPUP = "dialog,[popover]";

/** What the browser's own style sheet, or the app's `:modal` rules, give to one kind alone. */
const PINNED =
  "display position width height max-width max-height box-sizing overflow-x overflow-y " +
  "padding-top padding-right padding-bottom padding-left color background-color";

export const isOpen = (popup: Element): boolean => matches(popup, `:is(dialog[open],${TOP_LAYER})`);

export function readLook(popup: Element): Look {
  if (!matches(popup, TOP_LAYER)) return {};
  const style = styleOf(popup);
  const pins = {
    ...Object.fromEntries(PINNED.split(" ").map((name) => [name, style.getPropertyValue(name)])),
    "position-area": "none",
    margin: "0",
    inset: "auto",
    left: `${parseFloat(style.left) + parseFloat(style.marginLeft)}px`,
    top: `${parseFloat(style.top) + parseFloat(style.marginTop)}px`,
  };
  const { backgroundColor, backgroundImage, backdropFilter } = styleOf(popup, BACKDROP);
  const backdrop = { backgroundColor, backgroundImage, backdropFilter };
  return { raised: { pins, backdrop, box: liveFlights.has(popup) ? undefined : rectOf(popup) } };
}

/** Shows a popup in a ghost as it stood, without taking the focus, the page or the Escape key. */
export function reopen(ghost: Ghost, popup: Element, { raised }: Look): void {
  if (popup.localName === "dialog") {
    setAttribute(ghost, popup, "closedby", "none");
    setAttribute(ghost, popup, "open", "");
  }
  if (!raised) return;
  const { pins, backdrop, box } = raised;
  pinStyle(ghost, popup, pins);
  setAttribute(ghost, popup, "popover", "manual");
  (popup as Partial<HTMLElement>).showPopover?.();
  keepStyle(ghost, popup, backdrop, BACKDROP);
  if (!box || !matches(popup, TOP_LAYER)) return;
  // It may have stood beside an anchor. Its own entrance may have begun again, too.
  for (const animation of popup.getAnimations()) {
    if (animation.effect?.getTiming().iterations !== Infinity) animation.finish();
  }
  const { left, top } = rectOf(popup);
  pinStyle(ghost, popup, { margin: `${box.top - top}px 0 0 ${box.left - left}px` });
}
