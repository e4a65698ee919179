import { canAnimate, styleOf } from "../dom/measure.js";
import type { Spot } from "../dom/spot.js";
import { attempt } from "../errors.js";
import type { SpringOptions } from "../motion/options.js";
import { hasArea, type Rect } from "../motion/rect.js";
import { setRecent } from "../recent.js";
import { planFlight } from "./flight.js";
import { straight, type Flight, type Phase } from "./phase.js";
import { screenBoxOf, shiftUnitOf } from "./space.js";

/** One mounted `Hero`. */
export interface Hero {
  id: string;
  spot: Spot;
  flight?: Flight;
  /** Where it was just before a successor rendered. */
  sighted?: Sighting;
}

interface Sighting {
  box: Rect;
  time: number;
}

/** How long a box that was measured during a render still counts at the commit, in ms. */
const FRESH = 100;
const MOST_REMEMBERED = 2000;

const mounted = new Map<string, Hero>();
const removed = new Map<string, Sighting>();
const arrivals: (() => (() => void) | undefined)[] = [];

const sight = (element: Element): Sighting => ({
  box: screenBoxOf(element),
  time: performance.now(),
});

/** A hero is rendering. Its forerunner is measured now, before the commit moves anything. */
export function expectHero(id: string): void {
  const hero = mounted.get(id);
  const element = hero?.spot.element();
  if (hero && element) hero.sighted = sight(element);
}

/** Called while the hero's element still stands. */
export function removeHero(hero: Hero): void {
  const { id, sighted } = hero;
  const element = hero.spot.element();
  if (mounted.get(id) === hero) mounted.delete(id);
  if (!element) return;
  const time = performance.now();
  const { box } = sighted && time - sighted.time < FRESH ? sighted : sight(element);
  hero.flight?.stop();
  if (hasArea(box)) setRecent(removed, id, { box, time }, MOST_REMEMBERED);
}

/** The motion from one box to the element's own, if they differ. */
function flyFrom(from: Rect, element: Element): Phase | undefined {
  const to = screenBoxOf(element);
  if (!hasArea(to)) return;
  const [originX = 0, originY = 0] = styleOf(element).transformOrigin.split(" ").map(parseFloat);
  const { offsetWidth = to.width, offsetHeight = to.height } = element as Partial<HTMLElement>;
  const [x, y] = [from.width / to.width - 1, from.height / to.height - 1];
  const unit = shiftUnitOf(element);
  const shiftX = (from.left + from.right - to.left - to.right) / 2 / unit.x;
  const shiftY = (from.top + from.bottom - to.top - to.bottom) / 2 / unit.y;
  const left = shiftX - x * (offsetWidth / 2 - originX);
  const top = shiftY - y * (offsetHeight / 2 - originY);
  if (!(left || top || x || y)) return;
  return {
    css: straight((progress) => {
      const rest = 1 - progress;
      return {
        transform: `translate(${left * rest}px,${top * rest}px) scale(${1 + x * rest},${1 + y * rest})`,
      };
    }),
  };
}

/** Flies a hero in if another with its id was removed within `timeout`, and tells when it flies. */
export function addHero(
  hero: Hero,
  { timeout, spring }: { timeout: number; spring?: SpringOptions },
  flying: (now: boolean) => void,
): void {
  const { id } = hero;
  const element = hero.spot.element();
  mounted.set(id, hero);
  const last = removed.get(id);
  removed.delete(id);
  if (!element || !last || !canAnimate() || performance.now() - last.time > timeout) return;

  const plan = (): (() => void) | undefined => {
    const phase = flyFrom(last.box, element);
    const launch = phase && planFlight(element, { ...phase, spring }, 1);
    if (!launch) return;
    return () => {
      hero.flight = launch(() => {
        hero.flight!.stop();
        flying(false);
      });
      flying(true);
    };
  };
  // After the commit and its scrolling, and with every read ahead of every write.
  if (arrivals.push(plan) > 1) return;
  queueMicrotask(() => {
    for (const launch of arrivals.splice(0).map(attempt)) launch?.();
  });
}
