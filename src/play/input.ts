import type { Outcome } from "../core/outcome.js";
import { contains, matches } from "../dom/element.js";
import { isField } from "../dom/focus.js";
import { isPane, lineage, rectOf, styleOf, TOP_LAYER } from "../dom/measure.js";
import { visitOnScreen } from "../dom/on-screen.js";
import { holds, rect, type Point } from "../motion/rect.js";
import { aimAtNewPage } from "./aim.js";
import { divert, handOverPress, type Landing } from "./divert.js";
import type { Show, Stage } from "./engine.js";
import type { View } from "./view.js";

// The polyfill engine leaves the new page live but at rest, not where it is drawn. The native one
// takes all that it captures, bars included, out of hit testing until it is over.

/** What input needs of a run. The fields are read at each event, because they change as it goes. */
export interface InputRun {
  engine: "native" | "polyfill";
  stage: Stage;
  /** The page that is in the DOM. */
  view: View;
  show?: Show;
  /** The new page is in the DOM. */
  committed?: boolean;
  /** A later page change is on its way. */
  superseded?: boolean;
  /** Why it has to end soon, if it has. */
  hurried?: Outcome;
  ended: Promise<void>;
  hurry(why: Outcome): void;
}

/** In px, for a wheel that counts in lines. */
const LINE_HEIGHT = 16;

/** The innermost pane at a point, if it is captured. The wheel and a finger pass over that too. */
function findMissedPane(
  { engine, view }: InputRun,
  target: Element,
  point: Point,
): Element | undefined {
  if (engine !== "native" || contains(view.host, target)) return;
  const candidates = [...view.ancestors].reverse();
  visitOnScreen(view.pages, rect(point.x, point.y, 1, 1), (element) => candidates.push(element));
  return candidates
    .reverse()
    .find((each) => !contains(each, target) && holds(rectOf(each), point) && isPane(each));
}

/** Whether the browser may have picked `target` only because what lies above it is captured. */
const missesCapturedElement = ({ host, bars }: View, target: Element, point: Point): boolean =>
  contains(target, host) || bars.some((bar) => holds(rectOf(bar), point));

/** Whether an element is in something that stands still above the pages. */
function isInBar({ host, pages, bars, neighbours }: View, element: Element): boolean {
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

function hasFieldAt({ pages, bars }: View, point: Point): boolean {
  let found = false;
  visitOnScreen([...pages, ...bars], rect(point.x, point.y, 1, 1), (element) => {
    found ||= isField(element) && holds(rectOf(element), point);
  });
  return found;
}

function routePointer(run: InputRun, event: PointerEvent): void {
  const { stage, show, view } = run;
  const target = event.target as Element;
  if (!event.isTrusted || isInBar(view, target)) return;
  const point = { x: event.clientX, y: event.clientY };
  const isNative = run.engine === "native";
  const isOnPage = holds(show?.box ?? view.box, point);
  const needsRouting = isOnPage || (isNative && missesCapturedElement(view, target, point));
  if (!needsRouting) return;

  const aim = show && aimAtNewPage(stage, show, point);
  const findLanding = (): Landing | undefined => {
    const top = document.elementFromPoint(point.x, point.y);
    // A run that never got its commit has only held the old page still for a moment.
    if (top && (!isOnPage || isInBar(view, top) || !run.committed)) return landOn(top, point);
    if (!aim || run.superseded) return;
    const seen = document.elementsFromPoint(aim.x, aim.y).find((each) => !isInBar(view, each));
    return seen && landOn(seen, aim);
  };

  const ownTarget = event.composedPath()[0];
  if (event.button) {
    if (isNative) stage.end("press");
    const landing = findLanding();
    if (!landing) divert(event, Promise.resolve(undefined));
    else if (landing.target !== ownTarget) handOverPress(event, landing);
  } else if (isNative) {
    divert(event, run.ended.then(findLanding));
  } else {
    const landing = findLanding();
    // In a field the place of the press counts too, and a second press has to be the browser's own.
    const hasMoved = !!aim && Math.hypot(aim.x - point.x, aim.y - point.y) > 2;
    const isInField = hasMoved && !!landing && isField(landing.target);
    if (isInField || landing?.target !== ownTarget) divert(event, Promise.resolve(landing));
    if (isInField) stage.end("press");
  }

  // A press waits for the end of a native transition. Typing cannot, nor can a second press, nor
  // a finger on a pane: the browser picks what that scrolls once, as it starts to move.
  const cannotWait = (): boolean =>
    run.hurried === "press" ||
    hasFieldAt(view, (isOnPage && aim) || point) ||
    (event.pointerType === "touch" && !!findMissedPane(run, target, point));
  if (isNative && show && cannotWait()) stage.end("press");
  else run.hurry("press");
}

function routeWheel(run: InputRun, event: WheelEvent): void {
  const { deltaX, deltaY, deltaMode } = event;
  const { box } = run.view;
  const point = { x: event.clientX, y: event.clientY };
  if (!holds(box, point)) return;
  const pane = findMissedPane(run, event.target as Element, point);
  if (pane) {
    // Otherwise the rest of the gesture would stay with the window.
    event.preventDefault();
    const unit = [1, LINE_HEIGHT, box.height][deltaMode] ?? 1;
    pane.scrollBy({ left: deltaX * unit, top: deltaY * unit, behavior: "instant" });
  }
  run.hurry("wheel");
}

/** Sends taps and the wheel to what the user sees, and cuts the motion short for them. */
export function routeInput(run: InputRun): void {
  run.stage.on("pointerdown", (event) => routePointer(run, event as PointerEvent));
  // The key is for whatever the press that is waiting gives the focus to.
  run.stage.on("keydown", () => {
    if (run.engine === "native" && run.hurried === "press") run.stage.end("press");
  });
  // A listener that may cancel makes the wheel wait for the main thread.
  const passive = run.engine !== "native";
  run.stage.on("wheel", (event) => routeWheel(run, event as WheelEvent), passive);
}
