import { unshadowed } from "../../dom/element.js";
import { prefersReducedMotion } from "../../dom/screen.js";
import { BACKDROP, backdropPose } from "../../elements/backdrop.js";
import {
  liveFlights,
  takeOver,
  withoutMotion,
  type Flight,
  type Moment,
} from "../../elements/flight.js";
import { overOwnStyle } from "../../elements/own-style.js";
import { screenBoxOf, shiftUnitOf } from "../../elements/space.js";
import type { Pose } from "../../motion/keyframes.js";
import type { Point } from "../../motion/rect.js";
import type { Drag } from "../recogniser.js";
import { createSpeedometer, leaves } from "../speed.js";
import type { Exit } from "./exit.js";
import { dismiss, sendHome } from "./let-go.js";

/** What hangs on the finger never gets nearer to absent than this, or it would vanish there. */
const LEAST_FREE = 0.15;

/** A pose that is shifted by some px at one progress, and less and less so towards either end. */
const shifted =
  (pose: Pose, { x, y }: Point, at: number): Pose =>
  (progress) => {
    const { transform = "none", ...style } = pose(progress);
    const share = progress < at ? progress / at : (1 - progress) / (1 - at || 1);
    const shift = `translate(${x * share}px,${y * share}px)`;
    return { ...style, transform: transform === "none" ? shift : `${shift} ${transform}` };
  };

/** Holds an element at a progress of its exit that follows a pointer. */
export function pull(
  element: Element,
  exit: Exit,
  press: PointerEvent,
  onDismiss: () => unknown,
): Drag {
  const { phase, along, length } = exit;
  const isStill = prefersReducedMotion();
  const hangsOnFinger = exit.isFree && !isStill;
  const seen = screenBoxOf(element);
  /** The point of the element that is held, as shares of its size. */
  const held = { x: (press.x - seen.left) / seen.width, y: (press.y - seen.top) / seen.height };

  const caught = takeOver(element);
  const pose = caught?.css ?? (isStill ? withoutMotion(phase, 0) : phase).css ?? (() => ({}));
  const head = (1 - (caught?.progress ?? 1)) * length;
  const unit = shiftUnitOf(element);
  const over = overOwnStyle(element, { ...pose(0), ...(hangsOnFinger && { transform: "" }) });
  const backdrop = backdropPose(element);
  const animation = unshadowed(element).animate(null, { fill: "both" });
  const fade =
    backdrop && unshadowed(element).animate(null, { fill: "both", pseudoElement: BACKDROP });
  let moment: Moment = { progress: 1, velocity: 0, css: pose };

  const setStyle = (on: Animation | undefined, style: Keyframe | undefined): void =>
    (on?.effect as KeyframeEffect | undefined)?.setKeyframes(style ? [style, style] : null);

  function draw(progress: number, css: Pose): void {
    moment = { progress, velocity: 0, css };
    setStyle(animation, over(css(progress)));
    setStyle(fade, backdrop?.(progress));
  }

  // If the app removes the element meanwhile, its exit takes over from the finger.
  const flight: Flight = {
    animation,
    stop() {
      animation.cancel();
      fade?.cancel();
      return moment;
    },
  };
  liveFlights.set(element, flight);
  const isHeld = (): boolean => liveFlights.get(element) === flight;
  const speedometer = createSpeedometer(along, press);
  const distanceOf = (point: Point): number => head + along(point) - along(press);

  return {
    move(event) {
      if (!isHeld()) return;
      speedometer.add(event);
      // Measured straight to the finger, progress is 1 only where the element has no shift left.
      const distance = hangsOnFinger
        ? Math.hypot(distanceOf(event), event.x - press.x)
        : distanceOf(event);
      const progress = Math.min(1, Math.max(hangsOnFinger ? LEAST_FREE : 0, 1 - distance / length));
      draw(progress, pose);
      phase.tick?.(progress);
      if (!hangsOnFinger) return;
      const { left, top, width, height } = screenBoxOf(element);
      const x = (event.x - left - held.x * width) / unit.x;
      const y = (event.y - top - held.y * height) / unit.y;
      draw(progress, shifted(pose, { x, y }, progress));
    },
    release(event) {
      if (!isHeld()) return;
      const speed = event ? speedometer.read(event) : 0;
      // It has not followed a finger that is beyond its ends.
      const isAtEnd = moment.progress === 0 || moment.progress === 1;
      moment.velocity = isAtEnd ? 0 : (-speed * 1000) / length;
      const distance = event ? distanceOf(event) : 0;
      const isGoing = distance > 0 && leaves(distance > length / 2, speed);
      if (isGoing && element.isConnected) dismiss(element, phase, onDismiss);
      else sendHome(element, phase);
    },
  };
}
