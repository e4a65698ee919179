import { unshadowed } from "../../dom/element.js";
import { liveFlights } from "../../elements/flight.js";
import { overOwnStyle } from "../../elements/own-style.js";
import type { Phase } from "../../elements/phase.js";
import { screenBoxOf } from "../../elements/space.js";
import type { Point } from "../../motion/rect.js";
import type { Way } from "../rivals.js";

/** An element's exit, as something that a finger can do. */
export interface Exit {
  phase: Phase;
  way: Way;
  /** How far a point lies along that way. */
  along: (point: Point) => number;
  /** The px that the finger travels for all of it. */
  length: number;
  /** The element's own length along that way. */
  size: number;
  /** It does more than slide, so it is pulled down, and hangs on the finger wherever that goes. */
  isFree: boolean;
  /** The element is in mid-flight. */
  isMoving: boolean;
}

/** How far a phase slides an element on screen. Nothing if it keeps its place, or changes its size. */
function measureSlide(element: Element, { css }: Phase): Point | undefined {
  if (!css) return;
  const present = screenBoxOf(element);
  const style = overOwnStyle(element, css(0))(css(0));
  const trial = unshadowed(element).animate([style, style], { fill: "both" });
  const absent = screenBoxOf(element);
  trial.cancel();
  const slide = { x: absent.left - present.left, y: absent.top - present.top };
  const growth = Math.hypot(absent.width - present.width, absent.height - present.height);
  return growth < 1 && Math.hypot(slide.x, slide.y) > 1 ? slide : undefined;
}

/** Asks for an element's exit, with the element in its place for that moment. */
export function readExit(element: Element, describe: () => Phase): Exit {
  const flight = liveFlights.get(element);
  const effect = flight?.animation.effect as KeyframeEffect | undefined;
  if (effect) effect.target = null;
  try {
    const phase = describe();
    const slide = measureSlide(element, phase);
    const { x, y } = slide ?? { x: 0, y: Math.min(innerWidth, innerHeight) };
    const length = Math.hypot(x, y);
    const upOrDown = y > 0 ? "down" : "up";
    const { width, height } = screenBoxOf(element);
    return {
      phase,
      size: Math.abs(x) > Math.abs(y) ? width : height,
      way: Math.abs(x) > Math.abs(y) ? "sideways" : upOrDown,
      along: (point) => (point.x * x + point.y * y) / length,
      length,
      isFree: !slide,
      isMoving: !!flight && flight.animation.playState !== "finished",
    };
  } finally {
    if (effect) effect.target = element;
  }
}
