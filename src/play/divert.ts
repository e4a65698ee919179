import { focusAsPressed } from "../dom/focus.js";
import type { Point } from "../motion/rect.js";

/** Where a gesture is to land. */
export type Landing = [target: Element, point: Point] | undefined;

const GESTURE =
  "pointerdown pointerup pointercancel mousedown mouseup touchstart touchend click auxclick".split(
    " ",
  );
/** A pointer that has moved further than this, in px, has not tapped. */
const SLOP = 12;
/** A touch's own click comes within this of its end, in ms, if it comes at all. */
const CLICK_WAIT = 400;

/** Stops the wait for the click of the last pointer that was lifted. */
let stopWaiting: (() => void) | undefined;

function send(
  [target, { x, y }]: NonNullable<Landing>,
  type: string,
  model: PointerEvent,
): boolean {
  const { pointerId, pointerType, isPrimary, button, buttons } = model;
  const { altKey, ctrlKey, metaKey, shiftKey } = model;
  return target.dispatchEvent(
    new (type.startsWith("mouse") ? MouseEvent : PointerEvent)(type, {
      ...{ pointerId, pointerType, isPrimary, button, buttons, altKey, ctrlKey, metaKey, shiftKey },
      ...{ clientX: x, clientY: y, detail: 1, view: window },
      ...{ bubbles: true, cancelable: true, composed: true },
    }),
  );
}

function tap(landing: NonNullable<Landing>, up: PointerEvent): void {
  if (send(landing, "mousedown", up)) focusAsPressed(landing[0]);
  send(landing, "mouseup", up);
  send(landing, "click", up);
}

/**
 * Keeps the gesture that `down` begins from the element that the browser picked, and plays it on
 * another once that is known. Scrolling is left to the browser.
 */
export function divert(down: PointerEvent, found: Promise<Landing>): void {
  stopWaiting?.();
  const listening = new AbortController();
  const stop = (): void => listening.abort();
  const replay = (event: PointerEvent): void =>
    void found.then((landing) => {
      if (!landing) return;
      send(landing, event.type, event);
      const near = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < SLOP;
      if (event.type === "pointerup" && near && !down.button) tap(landing, event);
    });

  const take = (event: Event): void => {
    const { type } = event;
    if (!event.isTrusted) return;
    if (type === "pointerdown" && event !== down) return stop();
    event.stopImmediatePropagation();
    if (type.startsWith("pointer")) replay(event as PointerEvent);
    else if (!type.startsWith("touch")) event.preventDefault();
    if (type === "pointerup") setTimeout((stopWaiting = stop), CLICK_WAIT);
    if (/click|cancel/.test(type)) stop();
  };
  for (const type of GESTURE)
    addEventListener(type, take, { capture: true, signal: listening.signal });
  take(down);
}
