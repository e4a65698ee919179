import { rectOf, styleOf } from "../src/dom/measure.js";
import { turns } from "../src/dom/scale.js";
import { matrixOf } from "../src/dom/transform.js";
import { hasArea, rect, type Rect } from "../src/motion/rect.js";
import type { Copy } from "./draft.js";
import { forceStyle, freezeSize } from "./force-style.js";

// A clone is laid out by the page's own rules, but not always to the same result: it has lost
// siblings, an `inherit` meets a forced value, a `:has()` no longer matches. So each one is checked
// against where its live element was, and corrected. Only clones are read: the old page has gone.

/** A correction can upset what is inside or after the corrected element, so they are repeated. */
const MOST_ROUNDS = 4;
/** In px. Less than this is rounding. */
const TOLERANCE = 0.6;

interface Misfit {
  copy: Copy;
  /** The clone's box, as it would be if its parent were in place. */
  box: Rect;
  isResized: boolean;
}

const exceeds = (x: number, y: number): boolean => Math.max(Math.abs(x), Math.abs(y)) > TOLERANCE;

/** Whether a wrong box of a clone can be put right. Lines of text follow their container. */
function isCorrectable(clone: Element): boolean {
  const style = styleOf(clone);
  const isReplaced = /^(img|svg|canvas)$/.test(clone.localName);
  return isReplaced || !/^(inline|table-row.*|table-.*-group)$/.test(style.display);
}

/** `measure` gives a clone's box in the picture. `drift` is how far off the parent's clone is. */
function findMisfits(
  copy: Copy,
  measure: typeof rectOf,
  drift: DOMPointInit,
  misfits: Misfit[],
): void {
  const { clone, box: wanted } = copy;
  // A fixed element does not go where its parent does.
  if (exceeds(drift.x ?? 0, drift.y ?? 0) && styleOf(clone).position === "fixed") drift = {};
  let ownDrift = drift;
  if (hasArea(wanted)) {
    const { left, top, width, height } = measure(clone);
    const box = rect(left - (drift.x ?? 0), top - (drift.y ?? 0), width, height);
    const isResized = exceeds(width - wanted.width, height - wanted.height);
    if (isResized || exceeds(box.left - wanted.left, box.top - wanted.top)) {
      if (!clone.getClientRects().length || turns(matrixOf(styleOf(clone)))) return;
      if (isCorrectable(clone)) {
        misfits.push({ copy, box, isResized });
        ownDrift = { x: left - wanted.left, y: top - wanted.top };
      }
    }
  }
  if (clone instanceof SVGElement) return;
  for (const child of copy.children) findMisfits(child, measure, ownDrift, misfits);
}

/** Reads what a correction needs, and returns what makes it. */
function planCorrection({ copy: { clone, box: wanted }, box, isResized }: Misfit): () => void {
  const { offsetWidth = 0 } = clone as Partial<HTMLElement>;
  const scale = offsetWidth && Math.abs(offsetWidth - box.width) > 1 ? box.width / offsetWidth : 1;
  if (isResized) return () => freezeSize(clone, wanted.width / scale, wanted.height / scale);

  const style = styleOf(clone);
  // A sticky element's insets are no offsets. Once it is unstuck, the next round places it.
  const isOffset = !/static|sticky/.test(style.position);
  const position = isOffset ? style.position : "relative";
  const left = ((isOffset && parseFloat(style.left)) || 0) + (wanted.left - box.left) / scale;
  const top = ((isOffset && parseFloat(style.top)) || 0) + (wanted.top - box.top) / scale;
  return () => {
    forceStyle(clone, `position:${position};inset:${top}px auto auto ${left}px`);
    if (position !== "relative") freezeSize(clone, wanted.width / scale, wanted.height / scale);
  };
}

/** Corrects the clones that are not where their live elements were. `screen` holds them. */
export function mend(root: Copy, screen: HTMLElement, size: Rect): void {
  const origin = rectOf(screen);
  const scale = origin.width / size.width;
  // In a layer that is turned, or scaled to nothing, boxes cannot be compared.
  if (!(scale > 0.1) || Math.abs(origin.height / scale - size.height) > 1) return;
  const measure = (clone: Element): Rect => {
    const { left, top, width, height } = rectOf(clone);
    const [x, y] = [left - origin.left, top - origin.top];
    return rect(x / scale, y / scale, width / scale, height / scale);
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const misfits: Misfit[] = [];
    findMisfits(root, measure, {}, misfits);
    if (!misfits.length) return;
    // Sizes first, because they move what follows.
    const resized = misfits.filter(({ isResized }) => isResized);
    const chosen = round === 0 && resized.length ? resized : misfits;
    const corrections = chosen.map(planCorrection);
    for (const { copy } of chosen) forceStyle(copy.clone, "transition:none");
    for (const correct of corrections) correct();
  }
}
