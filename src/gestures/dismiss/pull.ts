import { prefersReducedMotion } from "../../dom/screen.js";
import { takeOver, withoutMotion } from "../../elements/flight.js";
import { screenBoxOf, shiftUnitOf } from "../../elements/space.js";
import type { Pose } from "../../motion/keyframes.js";
import type { Point } from "../../motion/rect.js";
import type { Drag } from "../recogniser.js";
import { createSpeedometer, leaves } from "../speed.js";
import type { Exit } from "./exit.js";
import { hold } from "./hold.js";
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
  const grip = { x: (press.x - seen.left) / seen.width, y: (press.y - seen.top) / seen.height };

  const caught = takeOver(element);
  const pose = caught?.css ?? (isStill ? withoutMotion(phase, 0) : phase).css ?? (() => ({}));
  const head = (1 - (caught?.progress ?? 1)) * length;
  const unit = shiftUnitOf(element);
  const sample = { ...pose(0), ...(hangsOnFinger && { transform: "" }) };
  const held = hold(element, sample, { progress: 1, velocity: 0, css: pose });
  const speedometer = createSpeedometer(along, press);
  const distanceOf = (point: Point): number => head + along(point) - along(press);

  return {
    move(event) {
      if (!held.isHeld()) return;
      speedometer.add(event);
      // Measured straight to the finger, progress is 1 only where the element has no shift left.
      const distance = hangsOnFinger
        ? Math.hypot(distanceOf(event), event.x - press.x)
        : distanceOf(event);
      const progress = Math.min(1, Math.max(hangsOnFinger ? LEAST_FREE : 0, 1 - distance / length));
      held.draw(progress, pose);
      phase.tick?.(progress);
      if (!hangsOnFinger) return;
      const { left, top, width, height } = screenBoxOf(element);
      const x = (event.x - left - grip.x * width) / unit.x;
      const y = (event.y - top - grip.y * height) / unit.y;
      held.draw(progress, shifted(pose, { x, y }, progress));
    },
    release(event) {
      if (!held.isHeld()) return;
      const { moment } = held;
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
