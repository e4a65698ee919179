// React's `Activity` hides what it keeps with an inline `display: none !important`, and detaches
// the refs in it. To a modal, that is leaving, and being shown again is entering.
import { closest, contains, inlineStyleOf, matches } from "../dom/element.js";
import { lineage, styleOf } from "../dom/measure.js";
import { POPUP } from "./popup.js";

const DIALOG = `${POPUP},[role=dialog],[role=alertdialog]`;

/** The elements that were hidden when last seen. */
const hiders = new WeakSet<Element>();
/** Until then, a render of a long list is spared the search. */
let hasSeenHider = false;
/** The inline `display` of each element with a transition, which hiding it overwrites. */
const displays = new WeakMap<Element, string>();

function hides(element: Element): boolean {
  const style = inlineStyleOf(element) as CSSStyleDeclaration | undefined;
  return style?.display === "none" && style.getPropertyPriority("display") === "important";
}

function addHider(element: Element): void {
  hiders.add(element);
  hasSeenHider = true;
}

/** What starts out hidden gets its refs only when it is shown. */
export function noteInsertions(records: MutationRecord[]): void {
  for (const { addedNodes } of records) {
    for (const node of addedNodes) if (node instanceof Element && hides(node)) addHider(node);
  }
}

export function noteDisplay(element: Element): void {
  if (!hides(element)) displays.set(element, inlineStyleOf(element)?.display ?? "");
}

/** The inline `display` that an element has when it is not hidden. */
export const displayOf = (element: Element): string | undefined =>
  hides(element) ? (displays.get(element) ?? "") : undefined;

/** For each of some elements that has just been hidden or shown, the ancestor that has done it. */
export function readHiding(
  elements: Iterable<Element>,
  now: "hidden" | "shown",
): Map<Element, Element> {
  const found = new Map<Element, Element>();
  if (now === "shown" && !hasSeenHider) return found;
  const hasChanged = (each: Element): boolean =>
    now === "hidden" ? hides(each) && !hiders.has(each) : hiders.has(each) && !hides(each);
  for (const element of elements) {
    const around = lineage(element);
    const hider = around.findLast(hasChanged);
    const staysHidden = hider && around.some((each) => hides(each) && !hasChanged(each));
    if (hider && !staysHidden) found.set(element, hider);
  }
  for (const hider of found.values()) {
    if (now === "hidden") addHider(hider);
    else hiders.delete(hider);
  }
  return found;
}

/** The modal that an element is, or is a part of, inside what hides it. */
export function findModal(
  element: Element,
  hider: Element,
  isDragged: boolean,
): Element | undefined {
  const isFixed = (each: Element): boolean => styleOf(each).position === "fixed";
  const dialog = closest(element, DIALOG);
  if (!isDragged && !isFixed(element) && !(dialog && contains(hider, dialog))) return;
  const around = lineage(element).filter((each) => contains(hider, each));
  return around.findLast((each) => isFixed(each) || matches(each, DIALOG)) ?? element;
}
