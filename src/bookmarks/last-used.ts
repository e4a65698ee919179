import { closest } from "../dom/element.js";
import { FOCUSABLE } from "../dom/focus.js";

let lastUsed: WeakRef<Element> | undefined;
let lastInput: { isKey: boolean } | undefined;

/** Safari gives a link no focus for a click, so clicks count too. */
function noteUse({ target }: Event): void {
  if (!(target instanceof Element)) return;
  const control = closest(target, FOCUSABLE);
  // What only a script can focus, such as a page, is around many things that can be clicked.
  const isControl = control && (control as HTMLElement).tabIndex >= 0;
  lastUsed = new WeakRef(isControl ? control : target);
}

function noteInput({ isTrusted, type }: Event): void {
  if (isTrusted) lastInput = { isKey: type === "keydown" };
}

export function watchUse(): void {
  for (const type of ["focusin", "click"]) addEventListener(type, noteUse, true);
  for (const type of ["keydown", "pointerdown"]) addEventListener(type, noteInput, true);
}

/** What was clicked last, or has had the focus since. */
export function findLastUsed(): Element | undefined {
  const element = lastUsed?.deref();
  return (element?.isConnected ? element : document.activeElement) ?? undefined;
}

/** A new object for each press of a key or a pointer. */
export const readLastInput = (): typeof lastInput => lastInput;
