import type { Point } from "../motion/rect.js";
import { contains, matches, unshadowed } from "./element.js";

const FOCUSABLE = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

/** Moves the focus as a press of the mouse on an element would. */
export function focusAsPressed(target: Element): void {
  const control = unshadowed(target).closest<HTMLElement>(FOCUSABLE);
  // A press shows no focus ring, except on what takes text.
  const focusVisible = !!control && matches(control, ":read-write");
  if (control) unshadowed(control).focus({ preventScroll: true, focusVisible });
  else (document.activeElement as HTMLElement | null)?.blur();
}

/** What does something with a press that no script's events can make it do. */
export const isField = (element: Element): boolean =>
  matches(element, "select,textarea:read-write,input:read-write,[contenteditable]:read-write");

/** Does to a field what a press at a point would: puts the caret there, or opens its list. */
export function pressField(target: Element, { x, y }: Point): void {
  try {
    if (target instanceof HTMLSelectElement) return target.showPicker();
    if (!matches(target, ":read-write")) return;
    const { offsetNode, offset = 0 } = document.caretPositionFromPoint(x, y) ?? {};
    if (offsetNode === target && "setSelectionRange" in target) {
      (target as HTMLInputElement).setSelectionRange(offset, offset);
    } else if (offsetNode && contains(target, offsetNode)) {
      getSelection()?.collapse(offsetNode, offset);
    }
  } catch {
    // Not every browser has these, nor every kind of field a caret that a script may move.
  }
}
