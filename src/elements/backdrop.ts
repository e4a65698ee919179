import { matches } from "../dom/element.js";
import { styleOf } from "../dom/measure.js";
import { isPainted, TOP_LAYER } from "../dom/screen.js";
import type { Pose } from "../motion/keyframes.js";

export const BACKDROP = "::backdrop";

/** How the backdrop of an open dialog or popover fades with it. Nothing if none is to be seen. */
export function backdropPose(element: Element): Pose | undefined {
  if (!matches(element, TOP_LAYER)) return;
  const { opacity, backdropFilter } = styleOf(element, BACKDROP);
  if (!isPainted(element, BACKDROP) && !backdropFilter?.includes("(")) return;
  // A fade of the app's own may just have begun.
  const own = Number(opacity) || 1;
  return (progress) => ({ opacity: own * Math.min(1, Math.max(0, progress)) });
}
