import { divert } from "../play/divert.js";
import type { GestureHost } from "../core/player.js";
import type { Scope } from "../core/scope.js";
import { measureView } from "../play/view.js";
import { focusAsPressed } from "../dom/focus.js";
import { styleOf } from "../dom/measure.js";
import { attempt } from "../errors.js";
import { holds } from "../motion/rect.js";
import { hasRival } from "./rivals.js";
import { startSwipe, type Swipe } from "./swipe.js";
import { edgeOf, keptBehind } from "./trail.js";

/** A pointer shows its direction once it has moved this far, in px. Browsers scroll from 10. */
const SLOP = 8;

/** A pointer that is down. */
interface Press {
  event: PointerEvent;
  /** Starts the swipe that a first move asks for, if there is one. Absent once it drags. */
  begin?: (x: number, y: number) => Swipe | undefined;
  /** What had the focus when the mouse was kept from moving it. */
  focused?: Element | null;
}

let press: Press | undefined;
let swipe: Swipe | undefined;

/** Keeps the rest of a pointer's events, its click included, from the page. */
const swallow = (event: PointerEvent): void => divert(event, Promise.resolve(undefined));

const isSelecting = (): boolean => !!String(getSelection());

function readPress(event: PointerEvent, scope: Scope, coordinator: GestureHost): Press | undefined {
  const kept = keptBehind(scope);
  const edge = kept && edgeOf(scope);
  if (!kept || edge === undefined || isSelecting()) return;
  const { host, box, clip, bars } = measureView(scope);
  const path = event.composedPath().filter((each) => each instanceof Element);
  const onPage = path.includes(host) || path[0]!.contains(host);
  if (!onPage || bars.some((bar) => path.includes(bar))) return;

  const sign = styleOf(host).direction === "rtl" ? -1 : 1;
  const sideways =
    Math.abs(event.x - (sign > 0 ? box.left : box.right)) <= edge &&
    !hasRival(event, path, host, false);
  const down =
    /^(pinterest|instagram|sheet)$/.test(kept.choice.effect.name) &&
    holds(clip.open, event) &&
    !hasRival(event, path, host, true);
  if (!sideways && !down) return;
  return {
    event,
    begin(x, y) {
      const falls = y > Math.abs(x);
      const meant = falls ? down : sideways && x * sign > Math.abs(y);
      if (!meant || kept !== keptBehind(scope) || isSelecting()) return;
      // The push may still be settling. To wait for it would lose the finger to the browser.
      coordinator.finishPlaying();
      return startSwipe(coordinator, scope, kept, falls ? 0 : sign);
    },
  };
}

function onDown(event: PointerEvent, coordinator: GestureHost): void {
  // A press in mid-flight is sent a second time, to where the page is drawn.
  if (event.pointerId === press?.event.pointerId && !event.isTrusted) return;
  if (press && !press.begin) swipe!.release();
  press = undefined;
  if (!event.isTrusted || !event.isPrimary || event.button) return;
  if (swipe?.grab(event)) {
    press = { event };
    swallow(event);
  } else if (!swipe || swipe.stage.ended) {
    for (const scope of coordinator.scopes()) {
      press = attempt(() => readPress(event, scope, coordinator)) ?? press;
    }
  }
}

function onMove(event: PointerEvent): void {
  if (event.pointerId !== press?.event.pointerId) return;
  const { begin, event: first } = press;
  if (begin) {
    const [x, y] = [event.x - first.x, event.y - first.y];
    if (Math.hypot(x, y) < SLOP) return;
    press = undefined;
    // As when the browser takes a pointer for scrolling.
    const cancel = new PointerEvent("pointercancel", first);
    if (!(swipe = attempt(() => begin(x, y)))) return;
    first.target!.dispatchEvent(cancel);
    press = { event: first };
    swipe.grab(first, true);
    swallow(event);
    // Or an iframe would take the mouse.
    document.documentElement.setPointerCapture(event.pointerId);
  }
  swipe!.move(event);
}

function onUp(event: PointerEvent): void {
  if (event.pointerId !== press?.event.pointerId) return;
  if (!press.begin) swipe!.release(event.type === "pointerup" ? event : undefined);
  else if (press.focused === document.activeElement) focusAsPressed(press.event.target as Element);
  press = undefined;
}

/** A mouse would move the focus, select or drag an image, unless the app has stopped that. */
function holdMouseBack(event: MouseEvent): void {
  if (!press || event.defaultPrevented) return;
  event.preventDefault();
  press.focused = document.activeElement;
}

function holdTouchBack(event: TouchEvent): void {
  if (press && !press.begin && event.cancelable) event.preventDefault();
}

/** Turns drags into swipes from now on. */
export function listenForDrags(coordinator: GestureHost): void {
  addEventListener("pointerdown", (event) => onDown(event, coordinator), true);
  addEventListener("pointermove", onMove, true);
  addEventListener("pointerup", onUp, true);
  addEventListener("pointercancel", onUp, true);
  addEventListener("mousedown", holdMouseBack);
}

/**
 * Keeps a finger that swipes from scrolling too. Browsers settle whether a touch can be cancelled
 * as it lands, so this cannot wait for a press.
 */
export function holdTouchesBack(): void {
  addEventListener("touchmove", holdTouchBack, { capture: true, passive: false });
}
