import { focusAsPressed } from "../dom/focus.js";
import type { Point } from "../motion/rect.js";

/** Where a gesture is to land. */
export interface Landing {
  target: Element;
  point: Point;
}

const GESTURE_EVENTS = [
  "pointerdown",
  "pointerup",
  "pointercancel",
  "mousedown",
  "mouseup",
  "touchstart",
  "touchend",
  "click",
  "auxclick",
];
/** A pointer that has moved further than this, in px, has not tapped. */
export const TAP_SLOP = 12;
/** A touch's own click comes within this of its end, in ms, if it comes at all. */
const CLICK_WAIT = 400;

/** Stops the latest diversion. A drag has taken its pointer, or its click has never come. */
let stopLatest: (() => void) | undefined;

/** Dispatches an event with the pointer and keys of `model`. False if a listener cancelled it. */
function send({ target, point }: Landing, type: string, model: PointerEvent): boolean {
  const { pointerId, pointerType, isPrimary, button, buttons } = model;
  const { altKey, ctrlKey, metaKey, shiftKey } = model;
  const EventClass = type.startsWith("mouse") ? MouseEvent : PointerEvent;
  return target.dispatchEvent(
    new EventClass(type, {
      ...{ pointerId, pointerType, isPrimary, button, buttons, altKey, ctrlKey, metaKey, shiftKey },
      clientX: point.x,
      clientY: point.y,
      detail: 1,
      view: window,
      bubbles: true,
      cancelable: true,
      composed: true,
    }),
  );
}

/** Does what a browser does as a pointer that has tapped is lifted. */
export function sendTap(landing: Landing, up: PointerEvent, hasMouseEvents = true): void {
  if (hasMouseEvents) {
    const mayFocus = send(landing, "mousedown", up);
    if (mayFocus) focusAsPressed(landing.target);
    send(landing, "mouseup", up);
  }
  send(landing, "click", up);
}

/** Returns what plays each pointer event of a gesture. The end of a tap brings a click with it. */
function createReplay(down: PointerEvent): (landing: Landing, event: PointerEvent) => void {
  // A menu's button cancels the press, so that it does not take the focus back from its menu.
  let hasMouseEvents = true;
  return (landing, event) => {
    const isAllowed = send(landing, event.type, event);
    if (event === down) hasMouseEvents = isAllowed;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    const isTap = event.type === "pointerup" && distance < TAP_SLOP && !down.button;
    if (isTap) sendTap(landing, event, hasMouseEvents);
  };
}

/**
 * Keeps the gesture that `down` begins from the element that the browser picked, and plays it on
 * another once that is known. Scrolling is left to the browser.
 */
export function divert(down: PointerEvent, found: Promise<Landing | undefined>): void {
  stopLatest?.();
  const replay = createReplay(down);
  const listening = new AbortController();
  const stop = (): void => listening.abort();
  let isDown = true;
  let isTaken = false;
  stopLatest = () => {
    isTaken = isDown;
    stop();
  };

  const intercept = (event: Event): void => {
    const { type } = event;
    if (!event.isTrusted) return;
    if (type === "pointerdown" && event !== down) return stop();
    event.stopImmediatePropagation();
    if (type.startsWith("pointer")) {
      isDown = event === down;
      void found.then((landing) => landing && !isTaken && replay(landing, event as PointerEvent));
    } else if (!type.startsWith("touch")) {
      event.preventDefault();
    }
    if (type === "pointerup") setTimeout(stop, CLICK_WAIT);
    if (/click|cancel/.test(type)) stop();
  };
  for (const type of GESTURE_EVENTS) {
    addEventListener(type, intercept, { capture: true, signal: listening.signal });
  }
  intercept(down);
}
