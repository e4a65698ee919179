import { rectOf, styleOf } from "../dom/measure.js";
import { relativeTo, type Rect } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";

/** An element that has a `view-transition-name`, so that the browser takes a picture of it. */
export interface Group {
  element: Element;
  name: string;
  box: Rect;
  /** No picture holds this. */
  backdropFilter?: string;
  /** Keeps the name on the element until it is cancelled. */
  naming: Animation;
}

/** Names an element: with a fresh name, unless it is to be paired with a group of the old page. */
export type GiveName = (element: Element, name?: string) => Group;

export function backdropFilterOf(element: Element): string | undefined {
  const { backdropFilter } = styleOf(element);
  return backdropFilter === "none" ? undefined : backdropFilter;
}

/** Two documents that take part in one transition need a `prefix` to keep their names apart. */
export function createNamer(timeline: Timeline, prefix = ""): GiveName {
  let count = 0;
  return (element, name = `ssgoi-${prefix}${count++}`) => {
    const naming = timeline.setStyle(element, { viewTransitionName: name });
    const backdropFilter = backdropFilterOf(element);
    return { element, name, naming, box: rectOf(element), backdropFilter };
  };
}

export function measureAgain(groups: Group[]): void {
  for (const group of groups) group.box = rectOf(group.element);
}

export const pseudoOf = ({ name }: Group, kind: "group" | "image-pair" | "old" | "new"): string =>
  `::view-transition-${kind}(${name})`;

/** Gives a group another box than the storyboard's `frame`, and leaves its layer at that. */
export function reframe(group: Group, box: Rect, frame: Rect, timeline: Timeline): void {
  const root = document.documentElement;
  const { left, top, width, height } = relativeTo(box, frame);
  const outer = { translate: `${left}px ${top}px`, width: `${width}px`, height: `${height}px` };
  const layer = {
    inset: `${-top}px auto auto ${-left}px`,
    width: `${frame.width}px`,
    height: `${frame.height}px`,
  };
  timeline.setStyle(root, outer, pseudoOf(group, "group"));
  timeline.setStyle(root, layer, pseudoOf(group, "image-pair"));
}
