import { transitions } from "../../elements/followers.js";
import type { ElementGesture, Follower } from "../../elements/phase.js";
import { attempt, reject } from "../../errors.js";
import { clamp } from "../../motion/mix.js";
import { blockTouchScrolling, recognise } from "../recogniser.js";
import { Detents, type ReadGiven } from "./detents.js";
import { checkOptions, type DismissOptions } from "./options.js";
import { offer, sheets } from "./press.js";

const optionsOf = /* @__PURE__ */ new WeakMap<ElementGesture, DismissOptions>();

const givenTo =
  (element: Element): ReadGiven =>
  () => {
    const { gesture, out } = transitions.get(element) ?? {};
    const options = (gesture && optionsOf.get(gesture)) ?? {};
    return { options, describe: out && (() => out(element as never)) };
  };

/** It leaves the opacity to any fade of the overlay's own. */
const fadeOverlay = (target: Element): Follower => ({
  target,
  pose: (progress) => ({ filter: `opacity(${clamp(progress)})` }),
});

/**
 * Lets a finger scrub an element's exit: `transition({ ...sheet(), gesture: dragToDismiss(close) })`.
 * `onDismiss` is to remove or close the element. It may return a promise for when it has tried.
 */
export function dragToDismiss(onDismiss: () => unknown, given?: DismissOptions): ElementGesture {
  if (typeof onDismiss !== "function") {
    attempt(() => reject("dragToDismiss()'s argument", "a function that closes it", onDismiss));
    return { name: "dragToDismiss", attach() {} };
  }
  const options = attempt(() => checkOptions(given ?? {})) ?? {};
  /** A ref no longer has it by the time that the exit plays. */
  let overlay: Element | undefined;
  const findOverlay = (): Element | undefined => (overlay = options.backdrop?.() ?? overlay);

  const gesture: ElementGesture = {
    name: "dragToDismiss",
    onDismiss,
    attach(element) {
      recognise("dismiss", { offer });
      blockTouchScrolling(element);
      if (options.detents && !sheets.has(element)) {
        sheets.set(element, new Detents(element, givenTo(element)));
      }
      // Behind the microtask in which elements enter.
      queueMicrotask(() => {
        attempt(findOverlay);
        attempt(() => sheets.get(element)?.update());
      });
    },
    findFollowers: () => [findOverlay() ?? []].flat().map(fadeOverlay),
    planEntrance:
      options.detents && ((element, phase, from) => sheets.get(element)?.enter(phase, from)),
  };
  optionsOf.set(gesture, options);
  return gesture;
}
