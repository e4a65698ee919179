// A popup that is closed stays the app's, to open again at any time. So a copy leaves in its place.
import type { Changes } from "./changes.js";
import { copyScroll, everyElement, ghosts, restoreLooks } from "./ghost.js";

const doubles = new WeakSet<Node>();

function copyState(original: Element, copy: Element): void {
  copyScroll(original, copy);
  if (copy instanceof HTMLImageElement) Object.assign(copy, { loading: "eager", decoding: "sync" });
  if (copy instanceof HTMLMediaElement) copy.autoplay = false;
  if (copy instanceof HTMLSelectElement) copy.value = (original as HTMLSelectElement).value;
  if (copy instanceof HTMLCanvasElement && copy.width && copy.height) {
    copy.getContext("2d")?.drawImage(original as HTMLCanvasElement, 0, 0);
  }
}

export function createDouble(popup: Element): Element {
  const double = popup.cloneNode(true) as Element;
  const originals = everyElement(popup);
  everyElement(double).forEach((copy, index) => copyState(originals[index]!, copy));
  doubles.add(double);
  return double;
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
