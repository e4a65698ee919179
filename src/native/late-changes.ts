import { contains } from "../dom/element.js";
import { rectOf } from "../dom/measure.js";
import { isOurs } from "../dom/ours.js";
import { encloses, intersect, unite, type Rect } from "../motion/rect.js";
import { snapToPixels } from "../play/arrange.js";
import type { Show, Stage } from "../play/engine.js";
import { hideLive } from "../play/hide-live.js";
import { findStrayBars, repaintFixedBackgrounds } from "../play/late-page.js";
import { whileSettled } from "../play/settle.js";
import type { View } from "../play/view.js";
import { watchPage } from "../play/watch-page.js";
import type { Annex } from "./annex.js";
import { makeRoomForFixed } from "./host.js";
import { keepPainted } from "./keep-painted.js";
import type { NamedNewPage } from "./name-pages.js";
import { pseudoOf, type Part } from "./part.js";
import { reframe } from "./reframe.js";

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
  const above = view.neighbours
    .filter(({ element, isOnTop }) => !isOnTop && apart.includes(element))
    .map(({ seen }) => seen);
  return [...view.bars.filter(isNew), ...findStrayBars(view, box, above)];
}

/** After these, something may show that did not before, with no change to the DOM. */
const UNVEILING = ["toggle", "animationstart", "animationend", "transitionrun", "transitionend"];

/** Shows what a page has taken outside its frame, as when data has pushed a footer away. */
function letOutOfFrame(parts: Part[], { box, isRounded }: Show, taken: Rect, stage: Stage): void {
  if (isRounded) return;
  for (const part of parts.filter(({ backdropFilter }) => !backdropFilter)) {
    reframe(part, snapToPixels(unite(box, taken)), box, stage);
    stage.hold(document.documentElement, { overflow: "visible" }, pseudoOf(part, "image-pair"));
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
    const view = whileSettled(first.pages, measure);
    const taken = takenBy(view);
    if (!encloses(unite(show.box, takenBy(first)), taken)) {
      letOutOfFrame([next.page, ...next.neighbours], show, taken, stage);
    }
    repaintFixedBackgrounds(stage.hold);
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
    first.bars.some((element) => contains(element, target));
  const isBehind = (): boolean => needsLook || rectOf(first.host).top !== top;
  stage.defer(watchPage({ absorb, isBehind, redraw }));
}
