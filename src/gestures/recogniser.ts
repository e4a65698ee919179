// Tells a drag from a tap and from scrolling, for every gesture. One pointer drags at a time.
import { focusAsPressed } from "../dom/focus.js";
import { attempt } from "../errors.js";
import type { Point } from "../motion/rect.js";
import { divert, sendTap, TAP_SLOP } from "../timeline/divert.js";

/** Something that a pointer is holding. */
export interface Drag {
  move(event: PointerEvent): void;
  /** Lets go. Without an event, as when the pointer was cancelled, it goes home. */
  release(event?: PointerEvent): void;
}

/** What a gesture would do with a press, once that has shown which way it is going. */
export interface Offer {
  /** Starts a drag, if a first move of this many px is meant for the gesture. */
  accept(moved: Point): Drag | undefined;
  /** The press has turned out to be a tap, a scroll, or another gesture's. */
  lapse?(): void;
}

/** A gesture, as the recogniser sees it. */
export interface Contender {
  /** Takes the pointer as it lands, because the gesture is moving something under it. */
  catch?(press: PointerEvent): Drag | undefined;
  /** `path` holds the elements under the press, from the inside out. */
  offer(press: PointerEvent, path: Element[]): Offer | undefined;
}

/** The order in which the gestures are asked: from the most particular to the least. */
const ORDER = ["dismiss", "early", "back", "tabs"] as const;

/** A pointer shows its direction once it has moved this far, in px. Browsers scroll from 10. */
const SLOP = 8;

/** A pointer that is down. */
interface Press {
  event: PointerEvent;
  /** The element that has been told of it. */
  target: Element;
  /** Those that are still open. */
  offers: Offer[];
  drag?: Drag;
  /** It has only wobbled, if it has moved at all. */
  isTap: boolean;
  /** What had the focus when the mouse was kept from moving it. */
  focused?: Element | null;
}

const contenders: Partial<Record<(typeof ORDER)[number], Contender>> = {};
let press: Press | undefined;

/** Keeps the rest of a pointer's events, its click included, from the page. */
const swallow = (event: PointerEvent): void => divert(event, Promise.resolve(undefined));

const isSelecting = (): boolean => !!String(getSelection());

function endPress(lifted?: PointerEvent): void {
  const ended = press;
  press = undefined;
  for (const offer of ended?.offers ?? []) attempt(() => offer.lapse?.());
  attempt(() => ended?.drag?.release(lifted));
}

function onDown(event: PointerEvent): void {
  const path = event.composedPath().filter((each) => each instanceof Element);
  const [target] = path;
  if (target && event.pointerId === press?.event.pointerId && !event.isTrusted) {
    // A press in mid-flight is sent a second time, to where the page is drawn.
    press.target = target;
    return;
  }
  endPress();
  if (!target || !event.isTrusted || !event.isPrimary || event.button) return;

  const asked = ORDER.flatMap((name) => contenders[name] ?? []);
  for (const contender of asked) {
    const drag = attempt(() => contender.catch?.(event));
    if (!drag) continue;
    press = { event, target, offers: [], drag, isTap: false };
    return swallow(event);
  }
  if (isSelecting()) return;
  const offers = asked.flatMap((contender) => attempt(() => contender.offer(event, path)) ?? []);
  if (offers.length) press = { event, target, offers, isTap: true };
}

/** Gives a press to the first gesture that wants its first move. */
function settleOffers(pressed: Press, event: PointerEvent, moved: Point): void {
  for (const offer of pressed.offers.splice(0)) {
    const drag = pressed.drag || isSelecting() ? undefined : attempt(() => offer.accept(moved));
    if (drag) pressed.drag = drag;
    else attempt(() => offer.lapse?.());
  }
  press = undefined;
  if (!pressed.drag) return;
  // As when the browser takes a pointer for scrolling.
  pressed.target.dispatchEvent(new PointerEvent("pointercancel", pressed.event));
  press = pressed;
  swallow(event);
  // Or an iframe would take the mouse.
  document.documentElement.setPointerCapture(event.pointerId);
}

function onMove(event: PointerEvent): void {
  if (event.pointerId !== press?.event.pointerId) return;
  // A context menu has taken the end of the press.
  if (event.pointerType === "mouse" && !event.buttons) return endPress();
  const pressed = press;
  const moved = { x: event.x - pressed.event.x, y: event.y - pressed.event.y };
  const distance = Math.hypot(moved.x, moved.y);
  if (distance >= TAP_SLOP) pressed.isTap = false;
  if (!pressed.drag && distance >= SLOP) settleOffers(pressed, event, moved);
  attempt(() => pressed.drag?.move(event));
}

function onUp(event: PointerEvent): void {
  if (event.pointerId !== press?.event.pointerId) return;
  const { target, drag, isTap, focused } = press;
  const isLifted = event.type === "pointerup";
  // An earlier tap is being sent on.
  if (isLifted && !event.isTrusted) return;
  endPress(isLifted && !isTap ? event : undefined);
  if (!isLifted || !isTap) return;
  // A drag has to begin before the browser would scroll, which is sooner than a tap is over.
  if (drag) sendTap({ target, point: event }, event);
  else if (focused === document.activeElement) focusAsPressed(target);
}

/** A mouse would move the focus, select or drag an image, unless the app has stopped that. */
function blockMouseDefault(event: MouseEvent): void {
  if (!press || event.defaultPrevented) return;
  event.preventDefault();
  press.focused = document.activeElement;
}

function blockTouchMove(event: Event): void {
  if (press?.drag && event.cancelable) event.preventDefault();
}

/** Asks a gesture about each press from now on. */
export function recognise(name: (typeof ORDER)[number], contender: Contender): void {
  contenders[name] = contender;
  addEventListener("pointerdown", onDown, true);
  addEventListener("pointermove", onMove, true);
  addEventListener("pointerup", onUp, true);
  addEventListener("pointercancel", onUp, true);
  addEventListener("mousedown", blockMouseDefault);
}

/**
 * Keeps a finger that drags inside `area` from scrolling too. Browsers settle whether a touch can
 * be cancelled as it lands, so this cannot wait for a press.
 */
export function blockTouchScrolling(area: EventTarget): void {
  area.addEventListener("touchmove", blockTouchMove, { capture: true, passive: false });
}
