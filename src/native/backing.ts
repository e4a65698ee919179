// A picture of the host holds nothing of what is behind it, and is drawn only inside the frame.
import { isOpaque, printBackground, readBackground } from "../dom/background.js";
import { clipOf } from "../dom/clip.js";
import { rectOf, styleOf } from "../dom/measure.js";
import { radiiOf } from "../dom/screen.js";
import { snapToPixels } from "../layout/arrange.js";
import { inset, relativeTo } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";
import { pseudoOf } from "./group.js";
import type { DrawnNatively } from "./name-pages.js";

const isSlab = (element: Element): boolean =>
  isOpaque(element) && styleOf(element).opacity === "1" && !radiiOf(element).some(Boolean);

/**
 * What the new page's picture is laid on. Each of its groups fades by itself, so a footer needs its
 * own colour beneath it, or the page's would flash through half way.
 */
export function printNewBacking({ storyboard, next }: DrawnNatively): string {
  // WebKit would give such a layer the place of another.
  const isWebKit = CSS.supports("-webkit-backdrop-filter:none");
  const slabs = isWebKit ? [] : next.neighbours.map(({ element }) => element).filter(isSlab);
  const layers = [...slabs, ...storyboard.next.ancestors].flatMap(readBackground);
  return printBackground(layers, storyboard.box, "Canvas");
}

/** Gives a group the box and the look of the host, under both layers. */
export function standInForHost({ next, storyboard }: DrawnNatively, timeline: Timeline): void {
  if (!next.standIn) return;
  const { host } = storyboard.next;
  const { backgroundColor, borderWidth, borderStyle, borderColor, borderRadius, boxShadow } =
    styleOf(host);
  const box = snapToPixels(rectOf(host));
  const { frame, radii } = clipOf(host);
  // The browser has put the group at the frame.
  const { left, top, width, height } = relativeTo(box, storyboard.box);
  const style = {
    ...{ backgroundColor, borderWidth, borderStyle, borderColor, borderRadius, boxShadow },
    translate: `${left}px ${top}px`,
    width: `${width}px`,
    height: `${height}px`,
    boxSizing: "border-box",
    clipPath: inset(box, frame, radii),
    zIndex: -5,
  };
  timeline.setStyle(document.documentElement, style, pseudoOf(next.standIn, "group"));
}
