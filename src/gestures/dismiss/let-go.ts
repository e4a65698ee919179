import { liveFlights, planFlight, takeOver } from "../../elements/flight.js";
import type { Flight, Phase } from "../../elements/phase.js";
import { report } from "../../errors.js";
import { resolveSpring } from "../../motion/options.js";

/** A dismissed element stays out of sight for a slow app for no longer than this, in ms. */
const LONGEST = 10_000;

const dismissals = /* @__PURE__ */ new WeakSet<Flight>();

/** Whether an element has been dismissed, and is waiting to be removed. */
export function isDismissed(element: Element): boolean {
  const flight = liveFlights.get(element);
  return !!flight && dismissals.has(flight);
}

/** Sends an element on from where it is. Its phase's callbacks are for the real exit alone. */
function flyOn(element: Element, { css, tick, spring }: Phase, goal: 0 | 1, landed: () => void) {
  // A sheet that went past its place would leave the edge of the screen.
  const clamped = { ...resolveSpring(spring), clamp: true };
  const launch = planFlight(element, { css, tick, spring: clamped }, goal, takeOver(element));
  const flight = launch?.(landed);
  if (flight) liveFlights.set(element, flight);
  return flight;
}

export function sendHome(element: Element, phase: Phase): void {
  flyOn(element, phase, 1, () => takeOver(element));
}

/** Goes on with the exit, and tells the app. If that keeps the element, it comes back. */
export function dismiss(
  element: Element,
  phase: Phase,
  onDismiss: () => unknown,
  comeBack = () => sendHome(element, phase),
): void {
  const { href } = location;
  const since = performance.now();
  let isBusy = false;
  let wasBusy = false;

  function awaitRemoval(): void {
    if (liveFlights.get(element) !== flight) return;
    // A router that has changed the address is still rendering.
    const isComing = isBusy || location.href !== href;
    if ((isComing || wasBusy) && performance.now() - since < LONGEST)
      requestAnimationFrame(awaitRemoval);
    else comeBack();
    wasBusy = isComing;
  }
  const flight = flyOn(element, phase, 0, awaitRemoval);
  if (flight) dismissals.add(flight);

  const result = onDismiss();
  if (!(result instanceof Promise)) return;
  isBusy = true;
  void result.catch(report).then(() => (isBusy = false));
}
