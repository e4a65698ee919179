const FOCUSABLE = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

/** Moves the focus as a press of the mouse on an element would. */
export function focusAsPressed(target: Element): void {
  const control = target.closest<HTMLElement>(FOCUSABLE);
  // A press shows no focus ring, except on what takes text.
  const focusVisible = !!control?.matches(":read-write");
  if (control) control.focus({ preventScroll: true, focusVisible });
  else (document.activeElement as HTMLElement | null)?.blur();
}
