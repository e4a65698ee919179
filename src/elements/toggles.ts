// A dialog or a popover that stays in the document enters when it is opened, and leaves when it is
// closed: by the app, by Escape, or by a press outside it.
import { closest } from "../dom/element.js";
import { isInGhost } from "./ghost.js";
import { isOpen, POPUP, readLook, type Look } from "./popup.js";

/** The popups that have a transition, and whether each was open when last asked. */
const wasOpen = new WeakMap<Element, boolean>();
/** How each open popup stood when it was last seen. */
const looks = new WeakMap<Element, Look>();
/** Those that have played their exit as they closed. */
const hasLeft = new WeakSet<Element>();
const suspects = new Set<Element>();
/** The popups that have been looked at since the last question. */
const seen = new Set<Element>();

let observer: MutationObserver | undefined;
let tellOfToggle: (() => void) | undefined;

function suspectTargets(records: MutationRecord[]): void {
  for (const { target } of records) suspects.add(target as Element);
}

/** Takes note of how the popup around an element stands, because it may be about to go. */
export function notePopupAround(element: Element): void {
  const popup = closest(element, POPUP);
  if (!popup || seen.has(popup)) return;
  if (isOpen(popup)) {
    seen.add(popup);
    looks.set(popup, readLook(popup));
  } else if (!wasOpen.get(popup)) {
    looks.delete(popup);
  }
}

export const lookOf = (popup: Element): Look | undefined => looks.get(popup);

/** A closure in its place would keep the first popup alive, with its whole page. */
function onMutations(records: MutationRecord[]): void {
  suspectTargets(records);
  tellOfToggle?.();
}

/** Calls `onToggle` when a popup may have opened or closed, before that is painted. */
export function watchToggles(popup: Element, onToggle: () => void): void {
  wasOpen.set(popup, isOpen(popup));
  const suspect = (): void => {
    suspects.add(popup);
    onToggle();
  };
  tellOfToggle = onToggle;
  observer ??= new MutationObserver(onMutations);
  observer.observe(popup, { attributeFilter: ["open"] });
  const beforeToggle = (): void => {
    notePopupAround(popup);
    suspect();
    // Where the user has toggled it, even a microtask comes before the change.
    requestAnimationFrame(suspect);
  };
  popup.addEventListener("beforetoggle", beforeToggle);
  // A browser that sends no `beforetoggle` to a dialog sends this for Escape.
  popup.addEventListener("cancel", beforeToggle);
}

/** The popups that have opened or closed since the last call. */
export function readToggles(): { opened: Element[]; closed: Element[] } {
  suspectTargets(observer?.takeRecords() ?? []);
  const toggled = [...suspects].filter(
    (popup) => popup.isConnected && !isInGhost(popup) && isOpen(popup) !== wasOpen.get(popup),
  );
  suspects.clear();
  for (const popup of toggled) wasOpen.set(popup, isOpen(popup));
  const opened = toggled.filter(isOpen);
  for (const popup of opened) {
    hasLeft.delete(popup);
    notePopupAround(popup);
  }
  seen.clear();
  return { opened, closed: toggled.filter((popup) => !isOpen(popup)) };
}

/** How a popup that has just closed stood. It has nothing more to show when it is removed. */
export function takeLook(popup: Element): Look | undefined {
  const look = looks.get(popup);
  looks.delete(popup);
  hasLeft.add(popup);
  return look;
}

export const hasPlayedExit = (popup: Element): boolean => hasLeft.has(popup);

/** `Activity` has shown an element again, so the popup around it has an exit to play once more. */
export function showAgain(element: Element): void {
  const popup = closest(element, POPUP);
  if (popup && isOpen(popup)) hasLeft.delete(popup);
}
