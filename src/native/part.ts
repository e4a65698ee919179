import { rectOf, styleOf } from "../dom/measure.js";
import type { Rect } from "../motion/rect.js";
import type { Stage } from "../play/engine.js";

/** An element that has a `view-transition-name`, so that the browser takes a picture of it. */
export interface Part {
  element: Element;
  name: string;
  box: Rect;
  /** No picture holds this. */
  backdropFilter?: string;
  /** Keeps the name on the element until it is cancelled. */
  naming: Animation;
}

/** Names an element: with a fresh name, unless it is to be paired with a part of the old page. */
export type GiveName = (element: Element, name?: string) => Part;

export function backdropFilterOf(element: Element): string | undefined {
  const { backdropFilter } = styleOf(element);
  return backdropFilter === "none" ? undefined : backdropFilter;
}

/** Two documents that take part in one transition need a `prefix` to keep their names apart. */
export function createNamer(stage: Stage, prefix = ""): GiveName {
  let count = 0;
  return (element, name = `ssgoi-${prefix}${count++}`) => {
    const naming = stage.hold(element, { viewTransitionName: name });
    const backdropFilter = backdropFilterOf(element);
    return { element, name, naming, box: rectOf(element), backdropFilter };
  };
}

export function measureAgain(parts: Part[]): void {
  for (const part of parts) part.box = rectOf(part.element);
}

export const pseudoOf = ({ name }: Part, kind: "group" | "image-pair" | "old" | "new"): string =>
  `::view-transition-${kind}(${name})`;
