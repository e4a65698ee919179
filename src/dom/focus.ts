const FOCUSABLE = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

/** Moves the focus as a press of the mouse on an element would. */
export function focusAsPressed(target: Element): void {
  const control = target.closest<HTMLElement>(FOCUSABLE);
  if (control) control.focus({ preventScroll: true });
  else (document.activeElement as HTMLElement | null)?.blur();
}
