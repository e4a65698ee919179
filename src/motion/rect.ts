import { mix } from "./mix.js";

/** A rectangle in CSS pixels. A `DOMRect` is one. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export const rect = (left: number, top: number, width: number, height: number): Rect => ({
  left,
  top,
  width,
  height,
  right: left + width,
  bottom: top + height,
});

export const NOWHERE = /* @__PURE__ */ rect(0, 0, 0, 0);

type Pick = (a: number, b: number) => number;

function combine(a: Rect, b: Rect, start: Pick, end: Pick): Rect {
  const left = start(a.left, b.left);
  const top = start(a.top, b.top);
  return rect(left, top, end(a.right, b.right) - left, end(a.bottom, b.bottom) - top);
}

/** Whether it is more than a rounding error in both directions. */
export const hasArea = (a: Rect): boolean => a.width > 0.5 && a.height > 0.5;

export const intersect = (a: Rect, b: Rect): Rect => combine(a, b, Math.max, Math.min);

export const overlaps = (a: Rect, b: Rect): boolean => hasArea(intersect(a, b));

export const hasPoint = ({ left, top, right, bottom }: Rect, { x, y }: Point): boolean =>
  x >= left && x < right && y >= top && y < bottom;

/** The smallest rectangle around both. One with no area counts for nothing. */
export const unite = (a: Rect, b: Rect): Rect =>
  hasArea(a) ? (hasArea(b) ? combine(a, b, Math.min, Math.max) : a) : b;

/** Whether `inner` lies inside `outer`, but for a rounding error. */
export const encloses = (outer: Rect, inner: Rect): boolean =>
  Math.max(
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  ) <= 0.5;

export const grow = (a: Rect, margin: number): Rect =>
  rect(a.left - margin, a.top - margin, a.width + 2 * margin, a.height + 2 * margin);

/** The rectangle that is a share of the way from one to another. */
export const blend = (a: Rect, b: Rect, share: number): Rect =>
  rect(
    mix(a.left, b.left, share),
    mix(a.top, b.top, share),
    mix(a.width, b.width, share),
    mix(a.height, b.height, share),
  );

/** `a` as seen from the top left corner of `origin`. */
export const relativeTo = (a: Rect, origin: Rect): Rect =>
  rect(a.left - origin.left, a.top - origin.top, a.width, a.height);

/** Chromium's compositor runs a clip only if each corner is round in all keyframes, or in none. */
export const LEAST_RADIUS = 0.01;

/** The `clip-path` that shows `shown` of an element at `box`, with the cut and corners scaled. */
export function inset(box: Rect, shown: Rect, radii: number[], share = 1): string {
  const sides = [
    shown.top - box.top,
    box.right - shown.right,
    box.bottom - shown.bottom,
    shown.left - box.left,
  ].map((length) => length * share);
  const corners = radii.map((radius) => radius && Math.max(LEAST_RADIUS, radius * share));
  return `inset(${sides.join("px ")}px round ${corners.join("px ")}px)`;
}
