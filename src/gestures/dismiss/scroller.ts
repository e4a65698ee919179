// A browser gives a touch either to a scroller or to the page's scripts, once, as it starts to
// move. So a drag that passes from one to the other has to be carried on by hand.
import { styleOf } from "../../dom/measure.js";
import { everyFrame } from "../../elements/ticker.js";
import { attempt } from "../../errors.js";
import type { Drag } from "../recogniser.js";
import { hasRoomToScroll } from "../rivals.js";

/** A fling has lost all but a third of its speed after this long, in ms. */
const FRICTION = 325;

/** The innermost of some elements that scrolls up and down. */
export const findScroller = (path: Element[]): Element | undefined =>
  path.find(
    (each) => /auto|scroll/.test(styleOf(each).overflowY) && each.scrollHeight > each.clientHeight,
  );

/** Lets a scroller run on from a speed in px per ms, until it has slowed down or is touched. */
export function coast(scroller: Element, speed: number): void {
  const since = performance.now();
  const from = scroller.scrollTop;
  const way = speed * FRICTION;
  if (Math.abs(way) < 1) return;
  const listening = new AbortController();
  const stopFrames = everyFrame(() => {
    const rest = way * Math.exp((since - performance.now()) / FRICTION);
    scroller.scrollTo({ top: from + way - rest, behavior: "instant" });
    if (Math.abs(rest) < 1) listening.abort();
  });
  const { signal } = listening;
  signal.addEventListener("abort", stopFrames);
  for (const type of ["pointerdown", "wheel", "keydown"]) {
    addEventListener(type, () => listening.abort(), { capture: true, passive: true, signal });
  }
}

/** The pointer has been cancelled for the scroll, but its touch events go on. */
const asPointer = ({ clientX, clientY }: Touch): PointerEvent =>
  new PointerEvent("pointermove", { clientX, clientY });

/** Follows a finger that the browser scrolls with, and calls `grab` once that pulls past the top. */
export function followScrollingTouch(
  path: Element[],
  grab: (press: PointerEvent) => Drag | undefined,
): void {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  let last: PointerEvent | undefined;
  let drag: Drag | undefined;

  function onMove({ touches }: TouchEvent): void {
    if (touches.length !== 1) return end();
    const point = asPointer(touches[0]!);
    const isAtTop = !path.some((each) => hasRoomToScroll(each, "down"));
    const pullsPastTop = !!last && point.y > last.y && isAtTop;
    if (!drag && pullsPastTop) drag = attempt(() => grab(last!));
    last = point;
    attempt(() => drag?.move(point));
  }

  function end(lifted?: Touch): void {
    listening.abort();
    attempt(() => drag?.release(lifted && asPointer(lifted)));
  }

  addEventListener("touchmove", onMove, options);
  addEventListener("touchend", ({ changedTouches }) => end(changedTouches[0]), options);
  addEventListener("touchcancel", () => end(), options);
}
