// The old page is still live under the placeholder. The user cannot see it, so it takes nothing.
import { contains } from "../../dom/element.js";
import type { Storyboard } from "../../layout/storyboard.js";
import { hasPoint, type Point } from "../../motion/rect.js";
import { divert } from "../../timeline/divert.js";
import { isInBar } from "../../timeline/input.js";
import type { Timeline } from "../../timeline/timeline.js";
import { isPane, lineage } from "../../dom/measure.js";

/** The keys that press a control or scroll. */
const ACTING_KEY = /^(Enter| |Arrow.*|Page.*|Home|End)$/;

function refuse(event: Event): void {
  if (event.cancelable) event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps input from the old page for as long as `isUp` says so. Bars stay live. */
export function shield(
  storyboard: Storyboard,
  timeline: Timeline,
  isWidget: boolean,
  isUp: () => boolean,
): void {
  const { box, old, still } = storyboard;
  const screen = { ...old, bars: still };
  const on = (type: string, listener: (event: Event, target: Element) => void): void =>
    timeline.on(
      type,
      (event) =>
        event.isTrusted &&
        event.target instanceof Element &&
        isUp() &&
        listener(event, event.target),
      false,
    );

  on("pointerdown", (event, target) => {
    const press = event as PointerEvent;
    if (hasPoint(box, press) && !isInBar(screen, target)) divert(press, Promise.resolve(undefined));
  });

  function keepStill(event: Event, target: Element, point: Point): void {
    const hasOwnPane = lineage(target).some((each) => !contains(each, old.host) && isPane(each));
    const isOverPage = hasPoint(box, point);
    // Beside the page it would scroll that too. But what is around a widget is not ours to hold.
    const isFree = isOverPage ? hasOwnPane && isInBar(screen, target) : hasOwnPane || isWidget;
    if (!isFree) refuse(event);
  }
  on("wheel", (event, target) => keepStill(event, target, event as WheelEvent));
  on("touchmove", (event, target) => {
    const { clientX: x = NaN, clientY: y = NaN } = (event as TouchEvent).touches[0] ?? {};
    keepStill(event, target, { x, y });
  });

  const isCovered = (target: Element): boolean =>
    contains(target, old.host) ||
    (old.pages.some((page) => contains(page, target)) && !isInBar(screen, target));
  on("beforeinput", (event, target) => isCovered(target) && refuse(event));
  on("keydown", (event, target) => {
    const { key, altKey, metaKey } = event as KeyboardEvent;
    // With these, an arrow goes Back.
    if (isCovered(target) && ACTING_KEY.test(key) && !altKey && !metaKey) refuse(event);
  });
}
