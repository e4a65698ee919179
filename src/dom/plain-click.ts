import { closest } from "./element.js";

/** Whether a click stays in this document, as opposed to opening a tab or saving a file. */
export function isPlainClick(event: MouseEvent): boolean {
  const link = event.target instanceof Element ? closest(event.target, "a") : null;
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (event.button || isModified) return false;
  return !link?.matches('[download],[target]:not([target=""],[target=_self])');
}
