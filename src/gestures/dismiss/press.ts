import { transitions } from "../../elements/followers.js";
import { screenBoxOf } from "../../elements/space.js";
import { reject } from "../../errors.js";
import { hasPoint } from "../../motion/rect.js";
import type { Drag, Offer } from "../recogniser.js";
import { hasOwner, hasRival, type Way } from "../rivals.js";
import type { Detents } from "./detents.js";
import { readExit, type Exit } from "./exit.js";
import { isDismissed } from "./let-go.js";
import { pullToDetent } from "./pull-to-detent.js";
import { pull } from "./pull.js";
import { findScroller, followScrollingTouch } from "./scroller.js";

/** The elements that have been given detents. */
export const sheets = /* @__PURE__ */ new WeakMap<Element, Detents>();

const WAYS: Way[] = ["down", "up", "sideways"];

/** The exit of an element that can be dragged now. */
function findExit(element: Element): Exit | undefined {
  const { out, gesture } = transitions.get(element) ?? {};
  if (!gesture || !element.isConnected || isDismissed(element)) return;
  if (!out) return reject("transition() out", "given, for dragToDismiss() to scrub", out);
  return readExit(element, () => out(element as never));
}

/** Says which presses may drag an element. */
export function offer(press: PointerEvent, path: Element[]): Offer | undefined {
  const depth = path.findIndex((each) => transitions.get(each)?.gesture?.onDismiss);
  const element = path[depth];
  // A press on a dialog's backdrop has the dialog as its target.
  if (!element || isDismissed(element) || !hasPoint(screenBoxOf(element), press)) return;
  const inside = path.slice(0, depth + 1);
  const onDismiss = (): unknown => transitions.get(element)?.gesture?.onDismiss?.();
  const sheet = sheets.get(element);
  const detents = sheet?.shares.length && sheet.share !== undefined ? sheet : undefined;
  // A scroller scrolls only at the highest detent.
  const isTaken = detents && !detents.isAtHighest ? hasOwner : hasRival;
  const freeWays = WAYS.filter((way) => !isTaken(press, inside, element, way));
  const scroller = findScroller(inside);

  function grab(exit: Exit, at: PointerEvent): Drag {
    if (!detents) return pull(element!, exit, at, onDismiss);
    return pullToDetent(detents, exit, at, onDismiss, exit.way === "down" ? scroller : undefined);
  }

  function awaitScrollersTop(): void {
    if (!detents || !scroller || press.pointerType !== "touch") return;
    if (hasOwner(press, inside, element!, "down")) return;
    followScrollingTouch(inside, (at) => {
      const exit = findExit(element!);
      return exit?.way === "down" ? grab(exit, at) : undefined;
    });
  }

  if (!freeWays.length && !detents) return;
  return {
    accept(moved) {
      const exit = findExit(element);
      if (!exit) return;
      const along = exit.along(moved);
      if (Math.abs(along) * Math.SQRT2 <= Math.hypot(moved.x, moved.y)) return;
      // One that is in mid-flight can be pulled home too.
      const canRise = detents ? !detents.isAtHighest || exit.isMoving : exit.isMoving;
      if ((along > 0 || canRise) && freeWays.includes(exit.way)) return grab(exit, press);
      awaitScrollersTop();
    },
  };
}
