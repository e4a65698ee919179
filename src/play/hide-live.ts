import { matches } from "../dom/element.js";
import { TOP_LAYER } from "../dom/measure.js";
import type { Stage } from "./engine.js";

export type Hold = (...args: Parameters<Stage["hold"]>) => void;

/** Hides an element that a picture stands for. It still takes taps and keeps the focus. */
export function hideLive(element: Element, hold: Hold): void {
  // Or the browser would drop a finished fade of the app's, as one that ours has replaced.
  for (const animation of element.getAnimations()) animation.persist();
  hold(element, { opacity: 0 });
  if (matches(element, TOP_LAYER)) hold(element, { opacity: 0 }, "::backdrop");
}
