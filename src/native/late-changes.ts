import { findFixedBackgrounds } from "../dom/background.js";
import { seenOf } from "../dom/extent.js";
import { rectOf, styleOf } from "../dom/measure.js";
import { isOurs } from "../dom/ours.js";
import { hasTransform } from "../dom/paint-order.js";
import { encloses, grow, inset, intersect, overlaps, unite, type Rect } from "../motion/rect.js";
import type { Show, Stage } from "../play/engine.js";
import { hideLive } from "../play/hide-live.js";
import type { View } from "../play/view.js";
import { watchPage } from "../play/watch-page.js";
import type { Annex } from "./annex.js";
import { makeRoomForFixed } from "./host.js";
import { keepPainted } from "./keep-painted.js";
import type { NamedNewPage } from "./name-pages.js";
import { pseudoOf, type Part } from "./part.js";

/** A picture of some elements, in an element the size of the viewport. */
export interface LatePicture {
  element: Element;
  start(): void;
}

export type PictureLate = (elements: Element[], view: View) => LatePicture | undefined;

/** `apart` are the neighbours that have pictures of their own, which lie above the page's. */
function findLateComers(first: View, view: View, box: Rect, apart: Element[]): Element[] {
  const isNew = (element: Element): boolean =>
    !first.neighbours.some((each) => each.element === element);
  // A bar of the page's own can be left to the page's picture, unless that would cut or cover it.
  const beneath = view.neighbours.filter(
    ({ element, isOnTop }) => !isOnTop && apart.includes(element),
  );
  const isOutOfReach = (element: Element): boolean => {
    const page = view.pages.find((each) => each.contains(element));
    // While the page makes an entrance of its own, it holds what is fixed in it.
    if (!page || (page !== element && hasTransform(styleOf(page)))) return false;
    const seen = seenOf(element);
    return !encloses(grow(box, 1), seen) || beneath.some((each) => overlaps(each.seen, seen));
  };
  return [...view.bars.filter(isNew), ...view.fixed.filter(isOutOfReach)];
}

/** After these, something may show that did not before, with no change to the DOM. */
const UNVEILING = ["toggle", "animationstart", "animationend", "transitionrun", "transitionend"];

/** Shows what a page has taken outside its frame, as when data has pushed a footer away. */
function letOutOfFrame(parts: Part[], { box, isRounded }: Show, taken: Rect, stage: Stage): void {
  if (isRounded) return;
  const root = document.documentElement;
  const clipPath = inset(box, unite(box, taken), [0]);
  for (const part of parts) {
    stage.hold(root, { overflow: "visible", clipPath }, pseudoOf(part, "group"));
    stage.hold(root, { overflow: "visible" }, pseudoOf(part, "image-pair"));
  }
}

/** In a capture, Chromium leaves them as they were under a transform that has ended since. */
function repaintFixedBackgrounds(stage: Stage): void {
  for (const element of findFixedBackgrounds()) {
    // The origin means nothing to a fixed background, but a change of it has that painted again.
    const wasChanged = styleOf(element).backgroundOrigin === "border-box";
    stage.hold(element, { backgroundOrigin: wasChanged ? "padding-box" : "border-box" });
  }
}

interface Following {
  /** The new page at the commit, and what measures it again. */
  first: View;
  measure: () => View;
  show: Show;
  next: NamedNewPage;
  annex: Annex;
  pictureLate: PictureLate;
}

/**
 * Keeps up with what the browser's live picture of the new page misses: the page growing out of its
 * frame, and what opens over it, such as a toast. That is shown as a picture in the annex.
 */
export function followLateChanges(following: Following, stage: Stage): void {
  const { first, measure, show, next, annex, pictureLate } = following;
  const apart = [...next.neighbours, ...next.still].map(({ element }) => element);
  const hidden = new Set<Element>();
  let picture: LatePicture | undefined;
  let needsLook = false;
  let { top } = rectOf(first.host);
  for (const type of UNVEILING) stage.on(type, () => (needsLook = true));

  /** Where the new page is painted, with the neighbours that move with it. */
  const takenBy = ({ halo, clip, neighbours }: View): Rect =>
    neighbours
      .filter(({ element }) => show.moving.has(element))
      .map(({ seen }) => seen)
      .reduce(unite, intersect(halo, clip.open));

  function redraw(): void {
    needsLook = false;
    top = rectOf(first.host).top;
    const view = measure();
    const taken = takenBy(view);
    if (!encloses(unite(show.box, takenBy(first)), taken)) {
      letOutOfFrame([next.page, ...next.neighbours], show, taken, stage);
    }
    repaintFixedBackgrounds(stage);
    makeRoomForFixed(view, stage);
    keepPainted(view, [...next.still, annex], stage);
    const late = [...new Set([...hidden, ...findLateComers(first, view, show.box, apart)])].filter(
      (element) => element.getClientRects().length,
    );
    picture?.element.remove();
    picture = late.length ? pictureLate(late, view) : undefined;
    if (!picture) return;
    annex.element.append(picture.element);
    picture.start();
    for (const element of late.filter((each) => !hidden.has(each))) {
      hidden.add(element);
      hideLive(element, stage.hold);
    }
  }

  const absorb = ({ target }: MutationRecord): boolean =>
    (target instanceof Element && isOurs(target)) ||
    first.bars.some((element) => element.contains(target));
  const isBehind = (): boolean => needsLook || rectOf(first.host).top !== top;
  stage.defer(watchPage({ absorb, isBehind, redraw }));
}
