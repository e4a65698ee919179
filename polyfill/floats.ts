// What floats over the pages, and can neither move with them nor stay live, gets a picture of its own.
import { stackOf } from "../src/dom/paint-order.js";
import { viewport } from "../src/dom/screen.js";
import { whileSettled } from "../src/layout/settle.js";
import { findDragged } from "../src/layout/floats.js";
import type { Snapshot } from "../src/layout/snapshot.js";
import type { Storyboard } from "../src/layout/storyboard.js";
import type { OldAndNew } from "../src/layout/tags.js";
import type { Timeline } from "../src/timeline/timeline.js";
import { showPicture } from "./overlay.js";
import { takePicture, type Picture } from "./picture.js";

/** A picture of one element that floats, and the `z-index` that keeps it over the same bars. */
export interface Float {
  element: Element;
  picture?: Picture;
  level: number;
}

export const levelOf = (element: Element): number =>
  Math.min(Math.max(stackOf(element)[0]?.level ?? 0, 1), 2 ** 31 - 1);

export function pictureFloat(element: Element, { fixed }: Snapshot, frozen: boolean): Float {
  const picture = takePicture([element], viewport(), { fixed, frozen });
  return { element, picture, level: levelOf(element) };
}

/** Shows one above the overlay, in the frame that this returns. */
export function showFloat({ picture, level }: Float): HTMLElement | undefined {
  const frame = showPicture(picture, document.documentElement);
  if (frame) frame.style.zIndex = `${level}`;
  return frame;
}

/** Pictures what would have to fade, if it turned out to go with the old page. */
export const pictureFloats = (old: Snapshot): Float[] =>
  old.neighbours
    .filter((neighbour) => findDragged(neighbour, old).length)
    .map(({ element }) => pictureFloat(element, old, true));

/** Pictures what fades in. Their levels have to be read before the overlay changes any. */
export function pictureComing({ fading, next }: Storyboard): Float[] {
  const coming = next.neighbours.filter(({ element }) => fading.includes(element));
  return whileSettled(coming.length ? next.pages : [], () =>
    coming.map(({ element }) => pictureFloat(element, next, false)),
  );
}

/** Fades pictures of the floats out and in. The bars that they lie over are above the overlay. */
export function playFades(
  { fading, fades }: Storyboard,
  floats: OldAndNew<Float[]>,
  timeline: Timeline,
): void {
  for (const screen of ["old", "new"] as const) {
    for (const float of floats[screen].filter(({ element }) => fading.includes(element))) {
      const frame = showFloat(float);
      if (!frame) continue;
      timeline.play(frame, fades[screen]);
      // One that has come may go again before the motion is over.
      const observer = new ResizeObserver(
        () => float.element.getClientRects().length || frame.remove(),
      );
      if (screen === "new") observer.observe(float.element);
      timeline.defer(() => {
        observer.disconnect();
        // A gesture may keep the picture, which must not keep the frame.
        float.picture?.element.remove();
        frame.remove();
      });
    }
  }
}
