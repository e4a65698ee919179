import { FLING } from "../speed.js";

/** Something that is let go would coast as far as its speed takes it in this long, in ms. */
const COAST = 200;

/**
 * The stop that something is heading for. A fling gets at least to the next one on its way. Places
 * are in px, and the speed in px per ms.
 */
export function chooseStop(stops: number[], place: number, speed: number): number {
  const ahead = stops.filter((stop) => (stop - place) * Math.sign(speed) > 0);
  const open = Math.abs(speed) > FLING && ahead.length ? ahead : stops;
  const goal = place + speed * COAST;
  return open.reduce((a, b) => (Math.abs(b - goal) < Math.abs(a - goal) ? b : a));
}
