// Tells the mutations that make another page from those that the same page goes through.
import { closest, contains, matches, parentOf, unshadowed } from "../../dom/element.js";
import { boxesOf, isText, rectOf, styleOf } from "../../dom/measure.js";
import type { Scope } from "../../navigation/scope.js";

/** What a modal changes on the page beneath it. */
const UNDER_MODAL = /^(aria-.*|data-aria-.*|inert)$/;

/** The modals and spinners that have been added over a page. */
const overlays = new WeakSet<Node>();

const takesRoom = (element: Element): boolean =>
  styleOf(element).position !== "fixed" &&
  !matches(element, "dialog") &&
  rectOf(element).height > 0;

const isInOverlay = (node: Node | null): boolean =>
  !!node && (overlays.has(node) || isInOverlay(parentOf(node)));

/** React takes a field's `name` off and puts it back in each render. */
function changesAttribute(record: MutationRecord, batch: MutationRecord[]): boolean {
  const { target, attributeName: name } = record;
  const element = target as Element;
  // A link that has become the current one is styled so.
  if (!name || UNDER_MODAL.test(name) || (name !== "href" && matches(element, "a"))) return false;
  const first = batch.find((each) => each.target === target && each.attributeName === name);
  return first?.oldValue !== unshadowed(element).getAttribute(name);
}

const HEADING = "h1,h2";

/** Whether a mutation brings or takes as much as a page does. A ripple or a tooltip is less. */
function isSubstantial({ addedNodes, removedNodes }: MutationRecord): boolean {
  const holdsHeading = (element: Element): boolean =>
    matches(element, HEADING) || !!unshadowed(element).querySelector(HEADING);
  return [...addedNodes, ...removedNodes]
    .filter((node) => node instanceof Element)
    .some((element) => holdsHeading(element) || rectOf(element).height > innerHeight / 3);
}

/** Judges a batch. `isLate` says that it has come after the commit of the path. */
export type Judge = (batch: MutationRecord[], isLate: boolean) => boolean;

/** Returns what tells whether mutations make another page of the one that a scope shows now. */
export function createJudge(scope: Scope): Judge {
  const { parent, elements: old } = scope.contents();

  function changesElements({ target, addedNodes, removedNodes }: MutationRecord): boolean {
    const own: Node[] = target === parent ? [...old, ...scope.contents().elements] : [];
    const ownElements = (nodes: NodeList): Element[] =>
      [...nodes]
        .filter((node) => node instanceof Element)
        .filter((each) => target !== parent || own.includes(each));
    if (ownElements(removedNodes).some((element) => !overlays.has(element))) return true;
    return ownElements(addedNodes).some((element) => {
      if (boxesOf([element]).some(takesRoom)) return true;
      overlays.add(element);
      return false;
    });
  }

  function changesPage(record: MutationRecord, batch: MutationRecord[], isLate: boolean): boolean {
    const { type, target, addedNodes, removedNodes } = record;
    const holder = target instanceof Element ? target : parentOf(target);
    const isTop = holder === parent && type !== "attributes";
    if (!holder || isInOverlay(target)) return false;
    if (!isTop && !old.some((element) => contains(element, target))) return false;
    const hasOtherElements = type === "childList" && changesElements(record);
    // By then a clock may tick, or a ripple fade, for reasons of their own.
    const isProminent = old.includes(holder) || !!closest(holder, HEADING);
    if (hasOtherElements) return !isLate || isTop || isProminent || isSubstantial(record);
    if (isLate && !isProminent) return false;
    if (type === "attributes") return changesAttribute(record, batch);
    return [target, ...addedNodes, ...removedNodes].some(isText);
  }

  return (batch, isLate) => batch.some((record) => changesPage(record, batch, isLate));
}
