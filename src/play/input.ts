import { isPane, lineage, rectOf } from "../dom/measure.js";
import { holds, type Point } from "../motion/rect.js";
import { aimAtNewPage } from "./aim.js";
import { divert, type Landing } from "./divert.js";
import type { Run } from "./run.js";

// The polyfill engine leaves the new page live but at rest, not where it is drawn. The native one
// takes all that it captures, bars included, out of hit testing until it is over.

const LINE_HEIGHT = 16;

/** A captured element that scrolls is passed over by the wheel and by a finger too. */
const isDeafScroller = ({ navigation, view: { host } }: Run, target: Element): boolean =>
  navigation.engine === "native" && !host.contains(target) && isPane(host);

/** The innermost element at a point, in open shadow roots too. */
function landOn(element: Element, point: Point): Landing {
  const inner = element.shadowRoot?.elementFromPoint(point.x, point.y);
  return inner && inner !== element && element.shadowRoot!.contains(inner)
    ? landOn(inner, point)
    : [element, point];
}

function routePointer(run: Run, event: PointerEvent): void {
  const { stage, show, view } = run;
  const target = event.target as Element;
  const point = { x: event.clientX, y: event.clientY };
  const box = show?.box ?? view.box;
  const inside = holds(box, point);
  const inBar = (element: Element): boolean =>
    lineage(element).some(
      (each) =>
        view.bars.includes(each) ||
        (each.matches(":is(:modal,:popover-open)") && !each.contains(view.host)),
    );
  const native = run.navigation.engine === "native";
  const passedOver =
    native && (target.contains(view.host) || view.bars.some((bar) => holds(rectOf(bar), point)));
  if (!event.isTrusted || inBar(target) || !(inside || passedOver)) return;

  const aim = show && aimAtNewPage(stage, show, point);
  const find = (): Landing => {
    const top = document.elementFromPoint(point.x, point.y);
    // A run that never got its commit has only held the old page still for a moment.
    if (top && (!inside || inBar(top) || !run.committed)) return landOn(top, point);
    if (!aim || run.superseded) return;
    const seen = document.elementsFromPoint(aim.x, aim.y).find((each) => !inBar(each));
    return seen && landOn(seen, aim);
  };

  if (native) {
    divert(event, run.ended.then(find));
  } else {
    const landing = find();
    if (landing?.[0] !== event.composedPath()[0]) divert(event, Promise.resolve(landing));
  }
  // The browser picks what a finger scrolls once, as it starts to move.
  if (event.pointerType === "touch" && show && isDeafScroller(run, target)) stage.end();
  else run.hurry();
}

/** Sends taps and the wheel to what the user sees, and cuts the motion short for them. */
export function routeInput(run: Run): void {
  run.stage.on("pointerdown", (event) => routePointer(run, event as PointerEvent));
  const wheel = (event: Event): void => {
    const { deltaX, deltaY, deltaMode, clientX: x, clientY: y, target } = event as WheelEvent;
    if (!holds(run.view.box, { x, y })) return;
    if (isDeafScroller(run, target as Element)) {
      // Or the rest of the gesture would stay with the window.
      event.preventDefault();
      const unit = [1, LINE_HEIGHT, run.view.box.height][deltaMode]!;
      run.view.host.scrollBy({ left: deltaX * unit, top: deltaY * unit, behavior: "instant" });
    }
    run.hurry();
  };
  // A listener that may cancel makes the wheel wait for the main thread, so only a pane gets one.
  run.stage.on("wheel", wheel, !isPane(run.view.host));
}
