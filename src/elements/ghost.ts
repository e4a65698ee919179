import { isCustom, usesOtherFile, wouldAct } from "../dom/dead/clone.js";
import { muffle } from "../dom/dead/muffle.js";
import { planSprite } from "../dom/dead/sprites.js";
import {
  childrenOf,
  contains,
  everyElement,
  inlineStyleOf,
  matches,
  unshadowed,
} from "../dom/element.js";
import { copyDead, type Copies } from "./dead-copy.js";
import type { Flight } from "./phase.js";

/** A removed subtree that is back in the document for as long as elements in it are leaving. */
export interface Ghost {
  root: Element;
  /** The dead copies that stand in it for removed elements which would have come to life. */
  copies: Copies;
  /** The flights of its leaving elements, landed ones included. */
  flights: Map<Element, Flight>;
  /** How many of them are still on their way. */
  flying: number;
  undo: (() => void)[];
}

export const ghosts = /* @__PURE__ */ new Map<Node, Ghost>();

export const isInGhost = (element: Element): boolean =>
  [...ghosts.keys()].some((root) => contains(root, element));

/** Removal resets scroll offsets, and reading them just before it would force a layout each. */
const offsets = /* @__PURE__ */ new WeakMap<EventTarget, [left: number, top: number]>();

export function copyScroll(original: Element, copy: Element): void {
  const offset = offsets.get(original);
  if (offset) offsets.set(copy, offset);
}

export function rememberScroll({ target }: Event): void {
  if (target instanceof Element) offsets.set(target, [target.scrollLeft, target.scrollTop]);
}

export function setAttribute(
  ghost: Ghost,
  element: Element,
  name: string,
  value: string | null,
): void {
  const target = unshadowed(element);
  const write = (text: string | null): void =>
    text === null ? target.removeAttribute(name) : target.setAttribute(name, text);
  const before = target.getAttribute(name);
  if (before === value) return;
  write(value);
  ghost.undo.push(() => write(before));
}

/** A custom element that is not defined yet may come to be before the exit is over. */
const needsCopy = (element: Element): boolean => wouldAct(element) || isCustom(element);

/** Puts dead copies in place of what would load or run again, inside an element. */
function replaceActing(parent: Element, ghost: Ghost): void {
  for (const child of [...childrenOf(parent)]) {
    if (!needsCopy(child)) {
      replaceActing(child, ghost);
      continue;
    }
    const copy = copyDead(child, ghost.copies);
    child.replaceWith(copy);
    if (usesOtherFile(child)) planSprite(child, copy)();
    ghost.undo.push(() => copy.replaceWith(child));
  }
}

/** No form has this id, so a field that names it belongs to none. */
const NO_FORM = "ssgoi-none";

/** Cuts what ties an element to live ones, wherever in the document those are. */
function cutTies(ghost: Ghost, element: Element): void {
  // It would be validated and submitted, or be taken for the form's default button.
  if (matches(element, "button,fieldset,input,output,select,textarea")) {
    setAttribute(ghost, element, "form", NO_FORM);
  }
  // Of the radio buttons or the `details` of one name, only one can be on.
  if (matches(element, "input,select,textarea,form,details"))
    setAttribute(ghost, element, "name", null);
  if (matches(element, "label")) setAttribute(ghost, element, "for", null);
  // The browser would have, had it found the element gone.
  if (element instanceof HTMLMediaElement && !element.paused) element.pause();
}

/**
 * Makes a removed subtree dead, before it is put back. Its own elements serve where they can, as
 * the app's `out` may know them. The ghost's root is a copy if the subtree's could not.
 */
export function createGhost(removed: Element, isDead = false): Ghost {
  const copies: Copies = new Map();
  const root = !isDead && needsCopy(removed) ? copyDead(removed, copies) : removed;
  const ghost: Ghost = { root, copies, flights: new Map(), flying: 0, undo: [muffle(root)] };
  ghosts.set(root, ghost);
  if (!isDead && root === removed) replaceActing(root, ghost);
  copies.forEach((copy, original) => copyScroll(original, copy));
  setAttribute(ghost, root, "inert", "");
  for (const element of everyElement(root)) cutTies(ghost, element);
  return ghost;
}

/** Keeps a style on an element of a ghost. */
export function keepStyle(
  ghost: Ghost,
  element: Element,
  style: Keyframe,
  pseudoElement?: string,
): void {
  const animation = unshadowed(element).animate([style, style], { fill: "both", pseudoElement });
  // Another ghost may hold the same style, and go first.
  animation.persist();
  ghost.undo.push(() => animation.cancel());
}

/** Sets properties on an element of a ghost, by default whatever the app's rules say. */
export function pinStyle(
  ghost: Ghost,
  element: Element,
  pins: Record<string, string>,
  priority = "important",
): void {
  const style = inlineStyleOf(element) as CSSStyleDeclaration | undefined;
  if (!style) return keepStyle(ghost, element, pins);
  const before = element.hasAttribute("style") ? style.cssText : undefined;
  for (const [name, value] of Object.entries(pins)) style.setProperty(name, value, priority);
  ghost.undo.push(() => {
    if (before === undefined) element.removeAttribute("style");
    else style.cssText = before;
  });
}

/** Undoes what being put back did to the look of these ghosts. */
export function restoreLooks(roots: Set<Node>): void {
  if (!roots.size) return;
  const elements = new Set([...roots].flatMap((root) => everyElement(root as Element)));
  for (const animation of document.getAnimations()) {
    const effect = animation.effect as KeyframeEffect;
    // CSS animations and `@starting-style` transitions have begun again.
    const declared = "animationName" in animation || "transitionProperty" in animation;
    if (declared && elements.has(effect.target!) && effect.getTiming().iterations !== Infinity) {
      animation.finish();
    }
  }
  for (const element of elements) {
    const [left, top] = offsets.get(element) ?? [];
    if (left || top) element.scrollTo({ left, top, behavior: "instant" });
  }
}

export function dropGhost(ghost: Ghost): void {
  if (!ghosts.delete(ghost.root)) return;
  unshadowed(ghost.root).remove();
  for (const flight of ghost.flights.values()) flight.stop();
  for (const undo of ghost.undo.reverse()) undo();
}
