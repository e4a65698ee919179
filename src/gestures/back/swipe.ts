import { contains } from "../../dom/element.js";
import { rectOf } from "../../dom/measure.js";
import { attempt } from "../../errors.js";
import type { Curve } from "../../motion/curve.js";
import { mix } from "../../motion/mix.js";
import { hasPoint, overlaps, type Point } from "../../motion/rect.js";
import type { Scope } from "../../navigation/scope.js";
import { Timeline } from "../../timeline/timeline.js";
import { deliverAfter, HURRIED, NEAR, releaseCurve, takeScreen } from "../page-drag.js";
import type { Drag } from "../recogniser.js";
import { createSpeedometer, leaves } from "../speed.js";
import { goBack } from "./go-back.js";
import { scrub } from "./scrub.js";
import type { Kept } from "./trail.js";

/** One page being dragged away, from the first move until it is home or the live page is back. */
export interface Swipe {
  /** Takes hold of the page where it is. */
  grab(press: PointerEvent): Drag;
  /** The same for a press that finds it in mid-flight, unless that is meant for a page. */
  catch(press: PointerEvent): Drag | undefined;
  /** Stands still for a press that may be a tap. Returns what to call if it is no drag. */
  wait(press: PointerEvent): () => void;
}

interface Start {
  /** The way of a sideways drag, or 0 for one down. */
  sign: number;
  /** How much of the push is undone already, because it had not played yet. */
  share: number;
}

/** How far the page has been dragged, and its shift on top of that, in px. */
interface Place extends Point {
  distance: number;
}

/** A page this near its end, in px, is as good as gone, and a press is for the earlier one. */
const GONE = 32;
/** How many frames the picture waits for the live page's images. */
const MOST_FRAMES = 20;

export function startSwipe(scope: Scope, kept: Kept, { sign, share }: Start): Swipe | undefined {
  const timeline = new Timeline();
  const scrubbed = attempt(() => scrub(scope, kept, sign, timeline));
  if (!scrubbed || timeline.isOver) return void timeline.end("gesture");
  const { box, bars, spring, draw, aim, transformAt } = scrubbed;
  const { arrival } = scope;
  const length = sign ? box.width : box.height;
  const along = ({ x, y }: Point): number => (sign ? x * sign : y);

  let place: Place = { distance: share * length, x: 0, y: 0 };
  /** What each frame does while no pointer holds the page. */
  let step: (() => void) | undefined;
  let isLeaving = false;
  /** Present once history has been asked to go back. */
  let isBlocked: (() => boolean) | undefined;
  let framesWaited = 0;
  const hasLanded = (): boolean => scope.arrival !== arrival;

  function moveTo(next: Place): void {
    place = next;
    draw(place.distance / length, place.x, place.y);
  }

  function fly(goal: number, speed: number, given?: Curve): void {
    const { distance, x, y } = place;
    const curve = given ?? releaseCurve(goal - distance, speed, spring, Math.hypot(x, y));
    const since = performance.now();
    isLeaving = goal > 0;
    isBlocked = undefined;
    step = () => {
      const done = curve.at(performance.now() - since);
      moveTo({ distance: mix(distance, goal, done), x: mix(x, 0, done), y: mix(y, 0, done) });
      if (done < 1) return;
      if (!isLeaving) return timeline.end("gesture");
      isBlocked ??= goBack(scope);
      step = () => {
        if (isBlocked?.()) fly(0, 0);
      };
    };
  }

  function grab(press: PointerEvent): Drag {
    step = undefined;
    isLeaving = false;
    const speedometer = createSpeedometer(along, press);
    const origin = along(press) - place.distance;
    const held = transformAt?.(place.distance / length)
      .inverse()
      .transformPoint({ x: press.x - box.left - place.x, y: press.y - box.top - place.y });
    return {
      move(event) {
        speedometer.add(event);
        const distance = Math.min(length, Math.max(0, along(event) - origin));
        const drawn = transformAt?.(distance / length).transformPoint(held);
        if (!drawn) return moveTo({ distance, x: 0, y: 0 });
        moveTo({ distance, x: event.x - box.left - drawn.x, y: event.y - box.top - drawn.y });
      },
      release(event) {
        if (!event) return fly(0, 0);
        const speed = speedometer.read(event);
        const isPastHalf = place.distance > Math.min(length, box.width) / 2;
        fly(leaves(isPastHalf, speed) ? length : 0, speed);
      },
    };
  }

  const isLoading = (image: HTMLImageElement): boolean =>
    !image.complete && overlaps(rectOf(image), box);
  const awaitsImages = (): boolean =>
    !!isBlocked && framesWaited++ <= MOST_FRAMES && [...document.images].some(isLoading);

  moveTo(place);
  takeScreen(scope, timeline, () => {
    if (!hasLanded()) step?.();
    else if (!awaitsImages()) timeline.end("gesture");
  });
  // The host's own swipe, or its Back button, has gone back already.
  timeline.on("popstate", () => isBlocked ?? timeline.end("gesture"));

  return {
    grab,
    catch(press) {
      const isOnBar = bars.some((bar) => contains(bar, press.target as Node));
      if (timeline.isOver || isOnBar || !hasPoint(box, press)) return;
      const isHome = Math.hypot(place.distance, place.x, place.y) < NEAR;
      if (hasLanded() || isHome) return void timeline.end("gesture");
      if (!isLeaving || length - place.distance >= GONE) return grab(press);
      isBlocked ??= goBack(scope);
      // The user sees the earlier page, so a tap waits for that.
      deliverAfter(timeline, press, [], () => (hasLanded() ? press : undefined));
    },
    wait(press) {
      const point = aim(press);
      deliverAfter(timeline, press, bars, () => (hasLanded() ? undefined : point));
      return () => fly(0, 0, HURRIED);
    },
  };
}
