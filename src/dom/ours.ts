import type { Style } from "../motion/keyframes.js";
import { closest } from "./element.js";

/** The `id` that tells our animations from the app's. */
export const OWN_ID = "ssgoi";

/** Whether an element is an overlay of ours, or a clone in one that is in the document itself. */
export const isOurs = (element: Element): boolean =>
  !!closest(element, "ssgoi-overlay,ssgoi-annex,ssgoi-part");

/** Whether a change to the DOM is inside an overlay, or adds or removes one. */
export const isOwnChange = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
  [addedNodes[0] ?? removedNodes[0], target].some(
    (node) => node instanceof Element && isOurs(node),
  );

/** An element of the overlay, at its parent's top left, that the app's styles leave alone. */
export function createBox(style: Style): HTMLElement {
  const element = document.createElement("ssgoi-overlay");
  Object.assign(
    element.style,
    { all: "initial", position: "absolute", left: 0, top: 0, pointerEvents: "none" },
    // `all` leaves the direction as it is, and the scheme says what colour `Canvas` is.
    { direction: "ltr", colorScheme: "inherit" },
    style,
  );
  return element;
}
