import {
  encloses,
  grow,
  hasArea,
  intersect,
  NOWHERE,
  overlaps,
  rect,
  unite,
  type Rect,
} from "../motion/rect.js";
import { clipOf } from "./clip.js";
import { shadowReachOf } from "./css-value.js";
import { contains } from "./element.js";
import { isText, rectOf, styleOf } from "./measure.js";
import { visitOnScreen } from "./on-screen.js";
import { isStackedAbove, isStackingContext, stackOf } from "./paint-order.js";
import { isPainted, viewport } from "./screen.js";
import { matrixOf } from "./transform.js";

/** Where some elements and all that they hold are painted, on screen. */
export interface Extent {
  /** Their boxes. */
  box: Rect;
  /** That with what little reaches beyond, such as a shadow or a badge. */
  boxWithShadow: Rect;
}

/** What sticks out by no more than this, in px, counts as a shadow does. */
const SLIGHT = 8;
/** Shadows are looked for this far down the tree, as reading each element's style takes too long. */
const DEEPEST_SHADOW = 2;

const REPLACED = /^(img|svg|video|canvas|iframe|embed|object|input|select|textarea|button|hr)$/;

export const hasBorderOrShadow = (style: CSSStyleDeclaration): boolean =>
  /[1-9]/.test(style.borderWidth) || shadowReachOf(style) > 0;

/** Whether an element shows anything itself, other than a background, a border or a shadow. */
export const hasOwnContent = (element: Element): boolean =>
  REPLACED.test(element.localName) || !!element.shadowRoot || [...element.childNodes].some(isText);

export function isVisible(element: Element): boolean {
  const options = { opacityProperty: true, visibilityProperty: true };
  return (element as Partial<Element>).checkVisibility?.(options) ?? true;
}

/** The ways in which a skip link is hidden from all but screen readers. */
export const isClippedAway = (style: CSSStyleDeclaration): boolean =>
  /^(inset\(([5-9]\d|100)%\)|circle\(0(px|%)[ )])/.test(style.clipPath) ||
  /^rect\((\d+px)(,? \1){3}\)/.test(style.getPropertyValue("clip"));

/** Those of an element's `::before` and `::after` that have a background or a border. */
export const decorationsOf = (element: Element): string[] =>
  ["::before", "::after"].filter((pseudo) => {
    const style = styleOf(element, pseudo);
    return style.content !== "none" && (isPainted(element, pseudo) || hasBorderOrShadow(style));
  });

/** Whether an element paints anything, apart from what its child elements do. */
export const paints = (element: Element): boolean =>
  (isPainted(element) ||
    hasBorderOrShadow(styleOf(element)) ||
    hasOwnContent(element) ||
    decorationsOf(element).length > 0) &&
  isVisible(element);

/** The part of an element's box that is on screen, with a margin around the box. */
export const seenOf = (element: Element, margin = 0): Rect =>
  intersect(grow(rectOf(element), margin), clipOf(element).open);

/** What would be on screen of an element if it were not shifted, as it may be only while it comes in. */
export function restingPlaceOf(element: Element): Rect {
  const { left, top, width, height } = rectOf(element);
  const { e, f } = matrixOf(styleOf(element), width, height);
  if (!e && !f) return NOWHERE;
  return intersect(rect(left - e, top - f, width, height), clipOf(element).open);
}

/**
 * Grows an extent over all that `tops` paint, but for what is `apart`. Those of the `fixed` elements
 * that they hold count, wherever they are.
 */
export function growExtent(
  { box, boxWithShadow }: Extent,
  tops: Element[],
  fixed: Element[],
  apart?: Element[],
): Extent {
  const screen = viewport();

  function takeIn(element: Element, depth: number): void {
    const reach = depth <= DEEPEST_SHADOW ? shadowReachOf(styleOf(element)) : 0;
    if (reach && isVisible(element)) boxWithShadow = unite(boxWithShadow, seenOf(element, reach));
    const onScreen = intersect(rectOf(element), screen);
    if (!hasArea(onScreen) || encloses(box, onScreen) || !paints(element)) return;
    const seen = seenOf(element);
    boxWithShadow = unite(boxWithShadow, seen);
    if (depth === 0 || !encloses(grow(box, SLIGHT), seen)) box = unite(box, seen);
  }

  if (encloses(box, screen)) return { box, boxWithShadow };
  const held = fixed.filter((element) => tops.some((top) => contains(top, element)));
  visitOnScreen([...tops, ...held], screen, takeIn, apart);
  return { box, boxWithShadow };
}

/** Whether anything that `tops` hold, and is not `apart`, is painted over what is `seen` of an element. */
export function isCovered(
  element: Element,
  seen: Rect,
  tops: Element[],
  apart?: Element[],
): boolean {
  const stack = stackOf(element);
  // A badge that only grazes it does not count.
  const area = grow(seen, -Math.min(4, seen.height / 4));
  const covers = (other: Element): boolean =>
    !contains(element, other) &&
    !contains(other, element) &&
    overlaps(rectOf(other), area) &&
    (styleOf(other).position !== "static" || isStackingContext(other)) &&
    paints(other) &&
    overlaps(seenOf(other), area) &&
    isStackedAbove(stackOf(other), stack);
  let found = false;
  visitOnScreen(tops, area, (other) => (found ||= covers(other)), apart);
  return found;
}
