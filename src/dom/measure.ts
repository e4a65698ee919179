import type { Rect } from "../motion/rect.js";
import { childrenOf, nameOf, parentOf, unshadowed } from "./element.js";

export const styleOf = (element: Element, pseudo?: string | null): CSSStyleDeclaration =>
  getComputedStyle(element, pseudo);

/** An element's `zoom`, in a WebKit without `currentCSSZoom`. That measures in zoomed px. */
export const legacyZoomOf = (element: Element): number =>
  "currentCSSZoom" in element ? 1 : Number(styleOf(element).zoom || 1);

/** How many px on screen one measured px is. */
export const measuringUnit = (): number =>
  legacyZoomOf(document.body) * legacyZoomOf(document.documentElement);

export function rectOf(element: Element): Rect {
  const box = unshadowed(element).getBoundingClientRect();
  const isRoot = element === document.documentElement;
  const zoom = isRoot ? legacyZoomOf(element) : measuringUnit();
  if (zoom === 1) return box;
  // That WebKit takes the scroll offset off as if it were in zoomed px too.
  const error = 1 / zoom - 1;
  return new DOMRect(box.left - scrollX * error, box.top - scrollY * error, box.width, box.height);
}

export const isText = (node: Node | null): boolean => node instanceof Text && !!node.data.trim();

/** The element and its ancestors, from the inside out. */
export const lineage = (element: Element | null): Element[] =>
  element ? [element, ...lineage(parentOf(element))] : [];

/**
 * Whether an element only holds others: it has `display: contents`, or is the unstyled tag of a
 * component, such as Angular's `app-root`. That is inline, and its box says nothing of its blocks.
 */
export function isMereWrapper(element: Element, style = styleOf(element)): boolean {
  if (style.display !== "inline") return style.display === "contents";
  const isComponent = nameOf(element).includes("-") && !element.shadowRoot;
  const isUnstyled = style.position === "static" && style.opacity === "1";
  return (
    isComponent &&
    isUnstyled &&
    !!element.firstElementChild &&
    ![...element.childNodes].some(isText)
  );
}

/** The elements that have a box, with its children standing in for a mere wrapper. */
export const boxesOf = (elements: Iterable<Element>): Element[] =>
  [...elements].flatMap((element) => {
    const style = styleOf(element);
    if (isMereWrapper(element, style)) return boxesOf(childrenOf(element));
    return style.display === "none" ? [] : element;
  });

/** The overflow of the root, and of the body where the root has none, is the viewport's. */
export const isViewport = (element: Element): boolean =>
  !element.parentElement ||
  (element === document.body && styleOf(element.parentElement).overflow === "visible");

/** An element other than the viewport that scrolls up and down. */
export const isPane = (element: Element): boolean =>
  !isViewport(element) &&
  /auto|scroll/.test(styleOf(element).overflowY) &&
  element.scrollHeight > element.clientHeight;

/** False in the simulated DOMs of unit tests, where everything happens at once. */
export const canAnimate = (): boolean => !!(document as Partial<Document>).getAnimations;
