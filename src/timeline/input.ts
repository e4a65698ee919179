import { contains, matches } from "../dom/element.js";
import { isField } from "../dom/focus.js";
import { isPane, lineage, rectOf, styleOf } from "../dom/measure.js";
import { visitOnScreen } from "../dom/on-screen.js";
import { TOP_LAYER } from "../dom/screen.js";
import type { Snapshot } from "../layout/snapshot.js";
import { hasPoint, rect, type Point } from "../motion/rect.js";
import { aimAtNewPage } from "./aim.js";
import { divert, handOverPress, type Landing } from "./divert.js";
import type { Capture, Timeline } from "./timeline.js";

// The polyfill engine leaves the new page live but at rest, not where it is drawn. The native one
// takes all that it captures, bars included, out of hit testing until it is over.

/** In px, for a wheel that counts in lines. */
const LINE_HEIGHT = 16;

/** The innermost pane at a point, if the browser has captured it. The wheel and a finger pass over that too. */
function findMissedPane(snapshot: Snapshot, target: Element, point: Point): Element | undefined {
  if (contains(snapshot.host, target)) return;
  const candidates = [...snapshot.ancestors].reverse();
  visitOnScreen(snapshot.pages, rect(point.x, point.y, 1, 1), (element) =>
    candidates.push(element),
  );
  return candidates
    .reverse()
    .find((each) => !contains(each, target) && hasPoint(rectOf(each), point) && isPane(each));
}

/** Whether the browser may have picked `target` only because what lies above it is captured. */
const missesCapturedElement = ({ host, bars }: Snapshot, target: Element, point: Point): boolean =>
  contains(target, host) || bars.some((bar) => hasPoint(rectOf(bar), point));

/** Whether an element is in something that stands still above the pages. */
export function isInBar({ host, pages, bars, neighbours }: Snapshot, element: Element): boolean {
  const hasOpenedSince = (each: Element): boolean =>
    styleOf(each).position === "fixed" &&
    ![...pages, ...neighbours.map((known) => known.element)].some((old) => contains(old, each));
  return lineage(element)
    .filter((each) => !contains(each, host))
    .some((each) => bars.includes(each) || matches(each, TOP_LAYER) || hasOpenedSince(each));
}

/** The innermost element at a point, in open shadow roots too. */
function landOn(target: Element, point: Point): Landing {
  const { shadowRoot } = target;
  const inner = shadowRoot?.elementFromPoint(point.x, point.y);
  if (inner && inner !== target && shadowRoot?.contains(inner)) return landOn(inner, point);
  return { target, point };
}

function hasFieldAt({ pages, bars }: Snapshot, point: Point): boolean {
  let found = false;
  visitOnScreen([...pages, ...bars], rect(point.x, point.y, 1, 1), (element) => {
    found ||= isField(element) && hasPoint(rectOf(element), point);
  });
  return found;
}

function routePointer(timeline: Timeline, capture: Capture, event: PointerEvent): void {
  const { storyboard } = timeline;
  const snapshot = storyboard?.next ?? capture.snapshot;
  const target = event.target as Element;
  if (!event.isTrusted || isInBar(snapshot, target)) return;
  const point = { x: event.clientX, y: event.clientY };
  const isNative = capture.engine === "native";
  const isOnPage = hasPoint(storyboard?.box ?? snapshot.box, point);
  const needsRouting = isOnPage || (isNative && missesCapturedElement(snapshot, target, point));
  if (!needsRouting) return;

  const aim = storyboard && aimAtNewPage(timeline, storyboard, point);
  const findLanding = (): Landing | undefined => {
    const top = document.elementFromPoint(point.x, point.y);
    // A timeline that never got its commit has only held the old page still for a moment.
    if (top && (!isOnPage || isInBar(snapshot, top) || !timeline.hasNewPage))
      return landOn(top, point);
    if (!aim || timeline.isSuperseded) return;
    const seen = document.elementsFromPoint(aim.x, aim.y).find((each) => !isInBar(snapshot, each));
    return seen && landOn(seen, aim);
  };

  const ownTarget = event.composedPath()[0];
  if (event.button) {
    if (isNative) timeline.end("press");
    const landing = findLanding();
    if (!landing) divert(event, Promise.resolve(undefined));
    else if (landing.target !== ownTarget) handOverPress(event, landing);
  } else if (isNative) {
    divert(event, timeline.finished.then(findLanding));
  } else {
    const landing = findLanding();
    // In a field the place of the press counts too, and a second press has to be the browser's own.
    const hasMoved = !!aim && Math.hypot(aim.x - point.x, aim.y - point.y) > 2;
    const isInField = hasMoved && !!landing && isField(landing.target);
    if (isInField || landing?.target !== ownTarget) divert(event, Promise.resolve(landing));
    if (isInField) timeline.end("press");
  }

  // A press waits for the end of a native transition. Typing cannot, nor can a second press, nor
  // a finger on a pane: the browser picks what that scrolls once, as it starts to move.
  const cannotWait = (): boolean =>
    timeline.hurriedBy === "press" ||
    hasFieldAt(snapshot, (isOnPage && aim) || point) ||
    (event.pointerType === "touch" && !!findMissedPane(snapshot, target, point));
  if (isNative && storyboard && cannotWait()) timeline.end("press");
  else timeline.hurry("press");
}

function routeWheel(timeline: Timeline, capture: Capture, event: WheelEvent): void {
  const { storyboard } = timeline;
  const { deltaX, deltaY, deltaMode } = event;
  const snapshot = storyboard?.next ?? capture.snapshot;
  const { box } = storyboard ?? snapshot;
  const point = { x: event.clientX, y: event.clientY };
  if (!hasPoint(box, point)) return;
  const pane =
    capture.engine === "native" && findMissedPane(snapshot, event.target as Element, point);
  if (pane) {
    // Otherwise the rest of the gesture would stay with the window.
    event.preventDefault();
    const unit = [1, LINE_HEIGHT, box.height][deltaMode] ?? 1;
    pane.scrollBy({ left: deltaX * unit, top: deltaY * unit, behavior: "instant" });
  }
  timeline.hurry("wheel");
}

/** Sends taps and the wheel to what the user sees, and cuts the motion short for them. */
export function routeInput(timeline: Timeline, capture: Capture): void {
  const isNative = capture.engine === "native";
  timeline.on("pointerdown", (event) => routePointer(timeline, capture, event as PointerEvent));
  // The key is for whatever the press that is waiting gives the focus to.
  timeline.on("keydown", () => isNative && timeline.hurriedBy === "press" && timeline.end("press"));
  // A listener that may cancel makes the wheel wait for the main thread.
  timeline.on("wheel", (event) => routeWheel(timeline, capture, event as WheelEvent), !isNative);
}
