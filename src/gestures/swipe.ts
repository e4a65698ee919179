import type { GestureHost } from "../core/player.js";
import type { Stage } from "../play/engine.js";
import { divert } from "../play/divert.js";
import type { Scope } from "../core/scope.js";
import { createStage } from "../play/stage.js";
import { endIfHiddenOrResized } from "../play/hidden-or-resized.js";
import { rectOf } from "../dom/measure.js";
import { attempt } from "../errors.js";
import { createCurve } from "../motion/curve.js";
import { browserEasing } from "../motion/keyframes.js";
import { mix } from "../motion/mix.js";
import { resolveSpring } from "../motion/options.js";
import { holds, overlaps, type Point } from "../motion/rect.js";
import { goBack } from "./go-back.js";
import { scrub } from "./scrub.js";
import type { Kept } from "./trail.js";

/** One page being dragged away, from the first move until it is home or the live page is back. */
export interface Swipe {
  stage: Stage;
  /** Takes hold of the page where it is, if it can be caught. The `first` press always can. */
  grab(event: PointerEvent, first?: true): boolean | void;
  move(event: PointerEvent): void;
  /** Lets go. Without an event, the page goes home. */
  release(event?: PointerEvent): void;
}

/** In px per ms. */
const FLING = 0.2;
/** The finger's speed is that of its last moments: at least the first of these, in ms. */
const [SHORTEST, LONGEST] = [50, 100];
/** A page this near home, in px, takes a press itself. */
const NEAR = 8;
/** A page this near its end, in px, is as good as gone, and a press is for the earlier one. */
const GONE = 32;
/** How many frames the picture waits for the live page's images. */
const MOST_FRAMES = 20;

/** `sign` is the way of a sideways drag, or 0 for one down. */
export function startSwipe(
  coordinator: GestureHost,
  scope: Scope,
  kept: Kept,
  sign: number,
): Swipe | undefined {
  const stage = createStage();
  const scrubbed = attempt(() => scrub(scope, kept, sign, stage));
  if (!scrubbed || stage.ended) return void stage.end("swipe");
  const { box, bars, spring, draw, transformAt } = scrubbed;
  const { arrival } = scope;
  const length = sign ? box.width : box.height;
  const along = ({ x, y }: Point): number => (sign ? x * sign : y);

  /** How far the page has been dragged, then its shift across and down, in px. */
  let pose: [number, number, number] = [0, 0, 0];
  const setPose = (...next: typeof pose): void => draw((pose = next)[0] / length, next[1], next[2]);
  let origin = 0;
  let held: DOMPoint | undefined;
  let moves: { time: number; place: number }[] = [];
  const moveOf = (event: PointerEvent) => ({ time: event.timeStamp, place: along(event) });
  /** What each frame does while no pointer holds the page. */
  let step: (() => unknown) | undefined;
  let leaving = false;
  /** Present once history has been asked to go back. */
  let isBlocked: (() => boolean) | undefined;
  let frames = 0;
  const hasLanded = (): boolean => scope.arrival !== arrival;

  const fly = (goal: number, speed: number): void => {
    const from = pose;
    const way = goal - from[0] || 1;
    const physics = "easing" in spring ? resolveSpring() : spring;
    const precision = 0.5 / Math.max(NEAR, Math.hypot(way, from[1], from[2]));
    const velocity = (speed * 1000) / way;
    const curve = createCurve({ ...physics, velocity, precision, clamp: true }, browserEasing);
    const since = performance.now();
    leaving = goal > 0;
    isBlocked = undefined;
    step = () => {
      const share = curve.at(performance.now() - since);
      setPose(mix(from[0], goal, share), mix(from[1], 0, share), mix(from[2], 0, share));
      if (share < 1) return;
      if (!leaving) return stage.end("swipe");
      isBlocked ??= goBack(scope);
      step = () => isBlocked!() && fly(0, 0);
    };
  };

  const isLoading = (image: HTMLImageElement): boolean =>
    !image.complete && overlaps(rectOf(image), box);
  const tick = (): void => {
    if (stage.ended) return;
    requestAnimationFrame(tick);
    if (!coordinator.scopes().includes(scope)) stage.end("swipe");
    else if (!hasLanded()) step?.();
    else if (!isBlocked || frames++ > MOST_FRAMES || ![...document.images].some(isLoading))
      stage.end("swipe");
  };
  tick();
  // The swipe is the animation of the step that it takes.
  stage.defer(coordinator.suppress());
  endIfHiddenOrResized(stage);
  // The host's own swipe, or its Back button, has gone back already.
  stage.on("popstate", () => isBlocked ?? stage.end("swipe"));

  return {
    stage,
    grab(event, first) {
      if (!first) {
        const onBar = bars.some((bar) => bar.contains(event.target as Node));
        if (stage.ended || onBar || !holds(box, event)) return;
        if (hasLanded() || Math.hypot(...pose) < NEAR) return stage.end("swipe");
        if (leaving && length - pose[0] < GONE) {
          isBlocked ??= goBack(scope);
          // The user sees the earlier page, so a tap waits for that.
          const ended = new Promise<void>((resolve) => stage.defer(resolve));
          const target = () => hasLanded() && document.elementFromPoint(event.x, event.y);
          return divert(
            event,
            ended
              .then(target)
              .then((found) => (found ? { target: found, point: event } : undefined)),
          );
        }
      }
      step = undefined;
      leaving = false;
      moves = [moveOf(event)];
      origin = along(event) - pose[0];
      held = transformAt?.(pose[0] / length)
        .inverse()
        .transformPoint({ x: event.x - box.left - pose[1], y: event.y - box.top - pose[2] });
      return true;
    },
    move(event) {
      moves.push(moveOf(event));
      const distance = Math.min(length, Math.max(0, along(event) - origin));
      const drawn = transformAt?.(distance / length).transformPoint(held);
      if (drawn) setPose(distance, event.x - box.left - drawn.x, event.y - box.top - drawn.y);
      else setPose(distance, 0, 0);
    },
    release(event) {
      if (!event) return fly(0, 0);
      const { time, place } = moveOf(event);
      const earlier = moves.filter((move) => time - move.time >= SHORTEST).pop() ?? moves[0]!;
      const speed = (place - earlier.place) / Math.min(LONGEST, time - earlier.time || 1);
      const far = pose[0] > Math.min(length, box.width) / 2;
      fly(speed > (far ? -FLING : FLING) ? length : 0, speed);
    },
  };
}
