import { focusAsPressed, pressField } from "../dom/focus.js";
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
  "dblclick",
];
/** A pointer that has moved further than this, in px, has not tapped. */
export const TAP_SLOP = 12;
/** A touch's own click comes within this of its end, in ms, if it comes at all. */
const CLICK_WAIT = 400;

/** Stops the latest diversion. A drag has taken its pointer, or its click has never come. */
let stopLatest: (() => void) | undefined;

/** Dispatches an event with the pointer and keys of `model`. False if a listener cancelled it. */
function send({ target, point }: Landing, type: string, model: PointerEvent, count = 1): boolean {
  const { pointerId, pointerType, isPrimary, button, buttons } = model;
  const { altKey, ctrlKey, metaKey, shiftKey } = model;
  const EventClass = /^(mouse|dbl)/.test(type) ? MouseEvent : PointerEvent;
  return target.dispatchEvent(
    new EventClass(type, {
      ...{ pointerId, pointerType, isPrimary, button, buttons, altKey, ctrlKey, metaKey, shiftKey },
      clientX: point.x,
      clientY: point.y,
      detail: type.startsWith("pointer") ? 0 : count,
      view: window,
      bubbles: true,
      cancelable: true,
      composed: true,
    }),
  );
}

function sendMouseDown(landing: Landing, model: PointerEvent, count = 1): void {
  if (!send(landing, "mousedown", model, count)) return;
  focusAsPressed(landing.target);
  pressField(landing.target, landing.point);
}

/** Does what a browser does as a pointer that has tapped is lifted. `count` is 2 for a double click. */
export function sendTap(
  landing: Landing,
  up: PointerEvent,
  hasMouseEvents = true,
  count = 1,
): void {
  if (hasMouseEvents) {
    sendMouseDown(landing, up, count);
    send(landing, "mouseup", up, count);
  }
  send(landing, "click", up, count);
  if (count === 2) send(landing, "dblclick", up, count);
}

/** Returns what plays each pointer event of a gesture. The end of a tap brings a click with it. */
function createReplay(down: PointerEvent, readCount: () => number) {
  // A menu's button cancels the press, so that it does not take the focus back from its menu.
  let hasMouseEvents = true;
  return (landing: Landing, event: PointerEvent): void => {
    const isAllowed = send(landing, event.type, event);
    if (event === down) hasMouseEvents = isAllowed;
    const isTap = event.type === "pointerup" && !hasStrayed(event, down) && !down.button;
    if (isTap) sendTap(landing, event, hasMouseEvents, readCount());
  };
}

const hasStrayed = (event: PointerEvent, down: PointerEvent): boolean =>
  Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= TAP_SLOP;

/**
 * Gives another element a press of the middle or the right button. Only the browser can open a tab
 * or a menu, so the pointer is captured, and all that follows the press is the browser's own.
 */
export function handOverPress(down: PointerEvent, landing: Landing): void {
  stopLatest?.();
  const { target } = landing;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const swallow = (event: Event): void => {
    if (event.isTrusted) event.stopImmediatePropagation();
  };
  const release = (event: PointerEvent): void => {
    if (hasStrayed(event, down)) target.releasePointerCapture(down.pointerId);
  };

  swallow(down);
  if (send(landing, "pointerdown", down)) sendMouseDown(landing, down);
  if (!target.isConnected) return;
  target.setPointerCapture(down.pointerId);
  // The browser's own press would take the focus away again.
  addEventListener("mousedown", (event) => event.preventDefault(), options);
  for (const type of ["mousedown", "gotpointercapture", "lostpointercapture"]) {
    addEventListener(type, swallow, options);
  }
  addEventListener("pointermove", release, options);
  for (const type of ["pointerup", "pointercancel", "pointerdown", "contextmenu"]) {
    addEventListener(type, () => setTimeout(() => listening.abort()), options);
  }
}

/**
 * Keeps the gesture that `down` begins from the element that the browser picked, and plays it on
 * another once that is known. Scrolling is left to the browser.
 */
export function divert(down: PointerEvent, found: Promise<Landing | undefined>): void {
  stopLatest?.();
  /** Only the browser's own `mousedown` tells the second press of a double click. */
  let count = 1;
  const replay = createReplay(down, () => count);
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    listening.abort();
    // It would keep the page alive that the press has led away from.
    if (stopLatest === takeAway) stopLatest = undefined;
  };
  let isDown = true;
  let isTaken = false;
  const takeAway = (): void => {
    isTaken = isDown;
    stop();
  };
  stopLatest = takeAway;

  const intercept = (event: Event): void => {
    const { type } = event;
    if (!event.isTrusted) return;
    if (type === "pointerdown" && event !== down) return stop();
    event.stopImmediatePropagation();
    if (type === "mousedown") count = (event as MouseEvent).detail;
    if (type.startsWith("pointer")) {
      isDown = event === down;
      void found.then((landing) => landing && !isTaken && replay(landing, event as PointerEvent));
    } else if (!type.startsWith("touch")) {
      event.preventDefault();
    }
    if (type === "pointerup") timer = setTimeout(stop, CLICK_WAIT);
    const isLast = type === (count === 2 ? "dblclick" : "click") || type === "pointercancel";
    if (isLast) stop();
  };
  for (const type of GESTURE_EVENTS) {
    addEventListener(type, intercept, { capture: true, signal: listening.signal });
  }
  intercept(down);
}
