// A modal that is closed or hidden stays the app's, to show again at any time. So a copy leaves in
// its place.
import { inlineStyleOf, parentOf } from "../dom/element.js";
import { lineage } from "../dom/measure.js";
import type { Changes } from "./changes.js";
import { copyDead, copyWrapper, type Copies } from "./dead-copy.js";
import { copyScroll, ghosts, restoreLooks } from "./ghost.js";

/** A dead copy of a modal, which is to stand after `place`. */
export interface Double {
  root: Element;
  copies: Copies;
  place: Element;
}

const doubles = new WeakSet<Node>();

export const isDouble = (root: Node): boolean => doubles.has(root);

/**
 * `place` is the modal, or else the ancestor that hides it. `display` is the inline value that the
 * modal had before it was hidden.
 */
export function createDouble(modal: Element, place = modal, display?: string): Double {
  const copies: Copies = new Map();
  let root = copyDead(modal, copies);
  copies.forEach((copy, original) => copyScroll(original, copy));
  if (display !== undefined) inlineStyleOf(root)?.setProperty("display", display);
  const around = lineage(parentOf(modal));
  for (const ancestor of around.slice(0, around.indexOf(place) + 1)) {
    const wrapper = copyWrapper(ancestor);
    wrapper.append(root);
    root = wrapper;
  }
  doubles.add(root);
  return { root, copies, place };
}

/** The doubles whose parent the app has removed, as it often does on hearing that they have closed. */
export const findStrandedDoubles = (): HTMLElement[] =>
  [...ghosts.keys()].filter((root): root is HTMLElement => doubles.has(root) && !root.isConnected);

/** Lets such a double play on, from the top layer, where its place in the document does not count. */
export function keepDouble(double: HTMLElement, changes: Changes): void {
  const [, parent] = changes.removedRoot(double) ?? [];
  if (!parent || !double.popover) return;
  parent.appendChild(double).showPopover();
  restoreLooks(new Set([double]));
}
