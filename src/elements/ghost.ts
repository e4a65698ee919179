import type { Flight } from "./flight.js";

/** A removed subtree that is back in the document for as long as elements in it are leaving. */
export interface Ghost {
  root: Element;
  /** The flights of its leaving elements, landed ones included. */
  flights: Map<Element, Flight>;
  /** How many of them are still on their way. */
  flying: number;
  undo: (() => void)[];
}

export const ghosts = /* @__PURE__ */ new Map<Node, Ghost>();

export const isInGhost = (element: Element): boolean =>
  [...ghosts.keys()].some((root) => root.contains(element));

/** Removal resets scroll offsets, and reading them just before it would force a layout each. */
const offsets = /* @__PURE__ */ new WeakMap<EventTarget, [left: number, top: number]>();

export function copyScroll(original: Element, copy: Element): void {
  const offset = offsets.get(original);
  if (offset) offsets.set(copy, offset);
}

export function rememberScroll({ target }: Event): void {
  if (target instanceof Element) offsets.set(target, [target.scrollLeft, target.scrollTop]);
}

export const everyElement = (root: Element): Element[] => [root, ...root.querySelectorAll("*")];

export function setAttribute(
  ghost: Ghost,
  element: Element,
  name: string,
  value: string | null,
): void {
  const write = (text: string | null): void =>
    text === null ? element.removeAttribute(name) : element.setAttribute(name, text);
  const before = element.getAttribute(name);
  write(value);
  ghost.undo.push(() => write(before));
}

/** Makes a removed subtree harmless, before it is put back. */
export function createGhost(root: Element): Ghost {
  const ghost: Ghost = { root, flights: new Map(), flying: 0, undo: [] };
  ghosts.set(root, ghost);
  setAttribute(ghost, root, "inert", "");
  for (const element of everyElement(root)) {
    // Its fields would be submitted, its radios would uncheck live ones, and its frames would load.
    const names = element.matches("iframe") ? ["src", "srcdoc"] : "form" in element ? ["name"] : [];
    for (const name of names) setAttribute(ghost, element, name, null);
  }
  return ghost;
}

/** Keeps a style on an element of a ghost. */
export function holdStyle(
  ghost: Ghost,
  element: Element,
  style: Keyframe,
  pseudoElement?: string,
): void {
  const animation = element.animate([style, style], { fill: "both", pseudoElement });
  // Another ghost may hold the same style, and go first.
  animation.persist();
  ghost.undo.push(() => animation.cancel());
}

/** Sets properties on an element of a ghost, whatever the app's rules say. */
export function pinStyle(ghost: Ghost, element: Element, pins: Record<string, string>): void {
  const { style } = element as HTMLElement;
  const before = element.hasAttribute("style") ? style.cssText : undefined;
  for (const [name, value] of Object.entries(pins)) style.setProperty(name, value, "important");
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
  ghost.root.remove();
  for (const flight of ghost.flights.values()) flight.stop();
  for (const undo of ghost.undo.reverse()) undo();
}
