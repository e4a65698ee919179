import { closest, contains } from "../dom/element.js";
import type { Spot } from "../dom/spot.js";
import type { Override } from "../core/override.js";
import { coordinator } from "../runtime.js";

const links = new Map<Spot, () => Override>();

/** Whether a click stays in this document, as opposed to opening a tab or saving a file. */
function isPlain(event: MouseEvent): boolean {
  const link = event.target instanceof Element ? closest(event.target, "a") : null;
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (event.button || isModified) return false;
  return !link?.matches('[download],[target]:not([target=""],[target=_self])');
}

function follow(event: MouseEvent): void {
  if (!isPlain(event)) return;
  for (const [spot, readOverride] of links) {
    const element = spot.element();
    if (element && contains(element, event.target as Node))
      coordinator.overrides.set(readOverride());
  }
}

/** Has a plain click in a spot override the next navigation. Returns a function that stops it. */
export function addLink(spot: Spot, read: () => Override): () => void {
  links.set(spot, read);
  // Capturing, to be ahead of the link's own handler.
  document.addEventListener("click", follow, true);
  return () => void links.delete(spot);
}
