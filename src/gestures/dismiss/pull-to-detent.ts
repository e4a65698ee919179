import { prefersReducedMotion } from "../../dom/screen.js";
import { takeOver } from "../../elements/flight.js";
import type { Pose } from "../../motion/keyframes.js";
import type { Drag } from "../recogniser.js";
import { createSpeedometer } from "../speed.js";
import { chooseStop } from "./choose-stop.js";
import type { Detents } from "./detents.js";
import type { Exit } from "./exit.js";
import { hold } from "./hold.js";
import { dismiss } from "./let-go.js";
import { coast } from "./scroller.js";

/** Drags a sheet between its detents. What the finger goes beyond the highest, `scroller` takes. */
export function pullToDetent(
  detents: Detents,
  exit: Exit,
  press: PointerEvent,
  onDismiss: () => unknown,
  scroller?: Element,
): Drag {
  const { element, shares } = detents;
  const { phase, along, length } = exit;
  const pose: Pose = phase.css ?? (() => ({}));
  /** Places are in px from where the sheet is out of sight. */
  const stops = shares.map((share) => detents.progressOf(share, exit) * length);
  const highest = stops.at(-1)!;
  const start = (takeOver(element)?.progress ?? 1) * length;
  const scrolledAtStart = scroller?.scrollTop ?? 0;
  const held = hold(element, pose(0), { progress: start / length, velocity: 0, css: pose });
  held.draw(start / length, pose);
  const speedometer = createSpeedometer(along, press);
  let isScrolling = false;

  return {
    move(event) {
      if (!held.isHeld()) return;
      speedometer.add(event);
      const place = start - along(event) + along(press);
      const progress = Math.max(0, Math.min(highest, place)) / length;
      held.draw(progress, pose);
      phase.tick?.(progress);
      isScrolling = place > highest;
      const top = scrolledAtStart + Math.max(0, place - highest);
      scroller?.scrollTo({ top, behavior: "instant" });
    },
    release(event) {
      if (!held.isHeld()) return;
      const speed = event ? -speedometer.read(event) : 0;
      if (isScrolling && scroller) coast(scroller, speed);
      const own = isScrolling ? 0 : speed;
      held.moment.velocity = (own * 1000) / length;
      const stop = chooseStop([0, ...stops], held.moment.progress * length, own);
      const share = event ? shares[stops.indexOf(stop)] : detents.share;
      if (share !== undefined) return detents.moveTo(share);
      if (prefersReducedMotion()) {
        const { progress } = held.moment;
        held.moment.css = (at) => ({ ...pose(progress), opacity: at / (progress || 1) });
      }
      dismiss(element, phase, onDismiss, () => detents.moveTo(shares[0]!));
    },
  };
}
