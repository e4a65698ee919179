import { closest, contains } from "./element.js";

let activated: WeakRef<Element> | undefined;

/** A click listener that remembers the control. Enter on a link or a button is a click too. */
export function rememberActivation({ target }: Event): void {
  if (target instanceof Element) activated = new WeakRef(closest(target, "a,button") ?? target);
}

/** Whether the element is in, or around, the control that the user activated last. */
export function wasActivated(element: Element): boolean {
  const control = activated?.deref();
  return !!control && (contains(element, control) || contains(control, element));
}
