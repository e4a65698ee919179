import {
  encloses,
  grow,
  hasArea,
  intersect,
  NOWHERE,
  rect,
  unite,
  type Rect,
} from "../motion/rect.js";
import { clipOf } from "./clip.js";
import { splitValue } from "./css-value.js";
import { contains } from "./element.js";
import { isPainted, isText, rectOf, styleOf, viewport } from "./measure.js";
import { visitOnScreen } from "./on-screen.js";
import { matrixOf } from "./transform.js";

/** Where some elements and all that they hold are painted, on screen. */
export interface Extent {
  /** Their boxes. */
  box: Rect;
  /** That with what little reaches beyond, such as a shadow or a badge. */
  halo: Rect;
}

/** What sticks out by no more than this, in px, counts as a part of the halo. */
const SLIGHT = 8;
/** Shadows are looked for this far down the tree, as reading each element's style takes too long. */
const DEEPEST_SHADOW = 2;

const REPLACED = /^(img|svg|video|canvas|iframe|embed|object|input|select|textarea|button|hr)$/;

/** How far an element's shadows reach beyond its box, in px. */
export function shadowReachOf({ boxShadow }: CSSStyleDeclaration): number {
  const reaches = splitValue(boxShadow, ",").map((shadow) => {
    if (shadow.endsWith("inset") || shadow.startsWith("rgba(0, 0, 0, 0)")) return 0;
    const lengths = (shadow.match(/-?[\d.]+(?=px)/g) ?? []).map(parseFloat);
    const [x = 0, y = 0, blur = 0, spread = 0] = lengths;
    return Math.max(Math.abs(x), Math.abs(y)) + blur + spread;
  });
  return Math.max(0, ...reaches);
}

export const hasBorderOrShadow = (style: CSSStyleDeclaration): boolean =>
  /[1-9]/.test(style.borderWidth) || shadowReachOf(style) > 0;

/** Whether an element shows anything itself, other than a background, a border or a shadow. */
export const hasOwnContent = (element: Element): boolean =>
  REPLACED.test(element.localName) || !!element.shadowRoot || [...element.childNodes].some(isText);

export function isVisible(element: Element): boolean {
  const options = { opacityProperty: true, visibilityProperty: true };
  return (element as Partial<Element>).checkVisibility?.(options) ?? true;
}

/** Whether an element paints anything, apart from what its child elements do. */
export const paints = (element: Element): boolean =>
  (isPainted(element) || hasBorderOrShadow(styleOf(element)) || hasOwnContent(element)) &&
  isVisible(element);

/** The part of an element's box that is on screen, with a margin around the box. */
export const seenOf = (element: Element, margin = 0): Rect =>
  intersect(grow(rectOf(element), margin), clipOf(element).open);

/** What would be on screen of an element if it were not shifted, as it may be only while it comes in. */
function restingPlaceOf(element: Element): Rect {
  const { left, top, width, height } = rectOf(element);
  const { e, f } = matrixOf(styleOf(element), width, height);
  if (!e && !f) return NOWHERE;
  return intersect(rect(left - e, top - f, width, height), clipOf(element).open);
}

/** The extent of `tops`. Those of the `fixed` elements that they hold count, wherever they are. */
export function measureExtent(tops: Element[], fixed: Element[]): Extent {
  const screen = viewport();
  let box = tops.map((top) => seenOf(top)).reduce(unite, NOWHERE);
  let halo = tops.map(restingPlaceOf).reduce(unite, box);

  function takeIn(element: Element, depth: number): void {
    const reach = depth <= DEEPEST_SHADOW ? shadowReachOf(styleOf(element)) : 0;
    if (reach && isVisible(element)) halo = unite(halo, seenOf(element, reach));
    const onScreen = intersect(rectOf(element), screen);
    if (!hasArea(onScreen) || encloses(box, onScreen) || !paints(element)) return;
    const seen = seenOf(element);
    halo = unite(halo, seen);
    if (depth === 0 || !encloses(grow(box, SLIGHT), seen)) box = unite(box, seen);
  }

  if (encloses(box, screen)) return { box, halo };
  const held = fixed.filter((element) => tops.some((top) => contains(top, element)));
  visitOnScreen([...tops, ...held], screen, takeIn);
  return { box, halo };
}
