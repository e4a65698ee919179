import type { ElementGesture, ElementTransition } from "../../elements/phase.js";
import { screenBoxOf } from "../../elements/space.js";
import { attempt, reject } from "../../errors.js";
import { hasPoint } from "../../motion/rect.js";
import { blockTouchScrolling, recognise, type Offer } from "../recogniser.js";
import { hasRival, type Way } from "../rivals.js";
import { readExit } from "./exit.js";
import { isDismissed } from "./let-go.js";
import { pull } from "./pull.js";

const WAYS: Way[] = ["down", "up", "sideways"];

/** Gives the transition that each draggable element has now. */
const transitions = /* @__PURE__ */ new WeakMap<
  Element,
  () => ElementTransition<never> | undefined
>();

function offer(press: PointerEvent, path: Element[]): Offer | undefined {
  const depth = path.findIndex((each) => transitions.get(each)?.()?.gesture);
  const element = path[depth];
  // A press on a dialog's backdrop has the dialog as its target.
  if (!element || isDismissed(element) || !hasPoint(screenBoxOf(element), press)) return;
  const inside = path.slice(0, depth + 1);
  const freeWays = WAYS.filter((way) => !hasRival(press, inside, element, way));
  if (!freeWays.length) return;

  return {
    accept(moved) {
      const { out, gesture } = transitions.get(element)?.() ?? {};
      if (!gesture || !element.isConnected) return;
      if (!out) return reject("transition() out", "given, for dragToDismiss() to scrub", out);
      const exit = readExit(element, () => out(element as never));
      const along = exit.along(moved);
      const isAlong = Math.abs(along) * Math.SQRT2 > Math.hypot(moved.x, moved.y);
      // One that is in mid-flight can be pulled home too.
      if (!isAlong || (along < 0 && !exit.isMoving) || !freeWays.includes(exit.way)) return;
      return pull(element, exit, press, () => transitions.get(element)?.()?.gesture?.onDismiss());
    },
  };
}

const attach: ElementGesture["attach"] = (element, latest) => {
  if (transitions.has(element)) return;
  transitions.set(element, latest);
  recognise("dismiss", { offer });
  blockTouchScrolling(element);
};

/**
 * Lets a finger scrub an element's exit: `transition({ ...sheet(), gesture: dragToDismiss(close) })`.
 * `onDismiss` is to remove or close the element. It may return a promise for when it has tried.
 */
export function dragToDismiss(onDismiss: () => unknown): ElementGesture {
  if (typeof onDismiss === "function") return { name: "dragToDismiss", attach, onDismiss };
  attempt(() => reject("dragToDismiss()'s argument", "a function that closes it", onDismiss));
  return { name: "dragToDismiss", attach() {}, onDismiss() {} };
}
