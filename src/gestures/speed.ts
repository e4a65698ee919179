import type { Point } from "../motion/rect.js";

/** Follows a pointer along one axis. */
export interface Speedometer {
  add(event: PointerEvent): void;
  /** Its speed as it is lifted, in px per ms. */
  read(lifted: PointerEvent): number;
}

/** The finger's speed is that of its last moments: at least the first of these, in ms. */
const [SHORTEST, LONGEST] = [50, 100];
/** In px per ms. */
export const FLING = 0.2;

export function createSpeedometer(
  along: (point: Point) => number,
  press: PointerEvent,
): Speedometer {
  const moveOf = (event: PointerEvent) => ({ time: event.timeStamp, place: along(event) });
  const first = moveOf(press);
  const moves = [first];
  return {
    add: (event) => void moves.push(moveOf(event)),
    read(lifted) {
      const { time, place } = moveOf(lifted);
      const earlier = moves.filter((move) => time - move.time >= SHORTEST).pop() ?? first;
      return (place - earlier.place) / Math.min(LONGEST, time - earlier.time || 1);
    },
  };
}

/** Whether something that is let go leaves. A fling, in either direction, wins over its place. */
export const leaves = (isPastHalf: boolean, speedAway: number): boolean =>
  speedAway > (isPastHalf ? -FLING : FLING);
