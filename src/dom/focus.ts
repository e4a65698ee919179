import { mix } from "../motion/mix.js";
import type { Point } from "../motion/rect.js";
import { contains, matches, unshadowed } from "./element.js";
import { rectOf, styleOf } from "./measure.js";

export const FOCUSABLE =
  "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";
const SLIDER = "input[type=range]:enabled";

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
  matches(element, `select,${SLIDER},:is(textarea,input,[contenteditable]):read-write`);

/** The width of a slider's thumb in the browsers' own styles, in px. */
const THUMB = 16;

function pressSlider(slider: HTMLInputElement, x: number): void {
  const { left, width } = rectOf(slider);
  const along = (x - left - THUMB / 2) / (width - THUMB);
  const share = styleOf(slider).direction === "rtl" ? 1 - along : along;
  const { value } = slider;
  // The slider rounds it to its step. Unlike `value`, React does not take this for its own write.
  slider.valueAsNumber = mix(Number(slider.min), Number(slider.max || 100), share);
  if (slider.value === value) return;
  for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Does to a field what a press at a point would: moves its caret or its thumb, or opens its list. */
export function pressField(target: Element, { x, y }: Point): void {
  try {
    if (target instanceof HTMLSelectElement) return target.showPicker();
    if (matches(target, SLIDER)) return pressSlider(target as HTMLInputElement, x);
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
