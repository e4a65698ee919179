import { contains } from "../dom/element.js";
import { repaintFixedBackgrounds } from "../dom/fixed-backgrounds.js";
import { rectOf } from "../dom/measure.js";
import { isOurs } from "../dom/ours.js";
import { watchPage } from "../dom/watch-page.js";
import { snapToPixels } from "../layout/arrange.js";
import { findStrayBars, hideLive } from "../layout/late-page.js";
import { takeSnapshot, type Snapshot } from "../layout/snapshot.js";
import type { Storyboard } from "../layout/storyboard.js";
import { encloses, intersect, unite, type Rect } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";
import { addFrame } from "./annex.js";
import { printNewBacking, standInForHost } from "./backing.js";
import { placeImage } from "./draw-layers.js";
import type { Drawing } from "./name-pages.js";
import { measureAgain, pseudoOf, reframe, type Group } from "./group.js";
import { keepPainted, repaintHost } from "./keep-painted.js";
import { makeRoomForFixed } from "./obstacles.js";
import { outliveGroups } from "./outlive.js";

/** What the polyfill engine lends to this one. */
export interface Clones {
  /** A picture of some elements, in an element the size of the viewport. */
  take(elements: Element[], snapshot: Snapshot): { element: Element; start(): void } | undefined;
  /** Keeps a picture of the new screen in a frame, less the elements that `findApart` gives. */
  showPage(
    frame: Element,
    storyboard: Storyboard,
    findApart: () => Element[],
    timeline: Timeline,
  ): () => void;
  followFlyers(storyboard: Storyboard, timeline: Timeline, findFrame: () => Element): void;
}

/** `apart` are the neighbours that have pictures of their own, which lie above the page's. */
function findLateComers(
  first: Snapshot,
  snapshot: Snapshot,
  box: Rect,
  apart: Element[],
): Element[] {
  const isNew = (element: Element): boolean =>
    !first.neighbours.some((each) => each.element === element);
  const above = snapshot.neighbours
    .filter(({ element, isOnTop }) => !isOnTop && apart.includes(element))
    .map(({ seen }) => seen);
  const strays = findStrayBars(snapshot, box, above).filter((bar) => !first.bars.includes(bar));
  return [...snapshot.bars.filter(isNew), ...strays];
}

/** After these, something may show that did not before, with no change to the DOM. */
const UNVEILING = ["toggle", "animationstart", "animationend", "transitionrun", "transitionend"];

/** Shows what a page has taken outside its frame, as when data has pushed a footer away. */
function letOutOfFrame(
  groups: Group[],
  { box, isRounded }: Storyboard,
  taken: Rect,
  timeline: Timeline,
): void {
  if (isRounded) return;
  for (const group of groups.filter(({ backdropFilter }) => !backdropFilter)) {
    reframe(group, snapToPixels(unite(box, taken)), box, timeline);
    timeline.setStyle(
      document.documentElement,
      { overflow: "visible" },
      pseudoOf(group, "image-pair"),
    );
  }
}

/** Firefox does not size the picture of the new page again when content arrives. */
function followNewPage(drawing: Drawing, timeline: Timeline): void {
  const { box, next: snapshot } = drawing.storyboard;
  const groups = [drawing.next.page, ...drawing.next.neighbours];
  let drawn = JSON.stringify([printNewBacking(drawing), groups.map((group) => group.box)]);
  const follow = (): void => {
    const background = printNewBacking(drawing);
    measureAgain(groups);
    const wanted = JSON.stringify([background, groups.map((group) => group.box)]);
    if (wanted === drawn) return;
    drawn = wanted;
    timeline.setStyle(document.documentElement, { background }, pseudoOf(groups[0]!, "image-pair"));
    for (const group of groups) placeImage(group, "new", box, timeline);
    standInForHost(drawing, timeline);
  };
  const observer = new ResizeObserver(follow);
  for (const { element } of groups) observer.observe(element, { box: "border-box" });
  // New content can move its host by a margin, and leave its size as it was.
  const mutations = new MutationObserver(follow);
  mutations.observe(snapshot.host, { childList: true });
  timeline.defer(() => {
    observer.disconnect();
    mutations.disconnect();
  });
  timeline.on("scroll", follow);
}

/**
 * Keeps up with what the browser's own picture of the new page misses: the page growing out of its
 * frame, and what opens over it, such as a toast. That is shown as a picture in the annex.
 */
export function followLateChanges(drawing: Drawing, timeline: Timeline, clones?: Clones): void {
  const { storyboard, next, annex, done } = drawing;
  const first = storyboard.next;
  const lifted = [...next.neighbours, ...next.still, ...next.fading];
  outliveGroups([...lifted, ...next.flyers], annex, timeline);
  const apart = lifted.map(({ element }) => element);
  const hidden = new Set<Element>();
  let leaveOut: (() => void) | undefined;
  function followPage(): void {
    if (next.source === "host") followNewPage(drawing, timeline);
    if (next.source === "clones") {
      leaveOut = clones?.showPage(
        next.page.element,
        storyboard,
        () => [...apart, ...hidden],
        timeline,
      );
    }
    clones?.followFlyers(storyboard, timeline, () => addFrame(storyboard, annex));
  }
  done.then(
    () => timeline.isOver || timeline.attempt(followPage),
    () => {},
  );
  let picture: ReturnType<Clones["take"]>;
  let needsLook = false;
  let { top } = rectOf(first.host);
  for (const type of UNVEILING) timeline.on(type, () => (needsLook = true));

  /** Where the new page is painted, with the neighbours that move with it. */
  const takenBy = ({ boxWithShadow, clip, neighbours }: Snapshot): Rect =>
    neighbours
      .filter(({ element }) => storyboard.moving.has(element))
      .map(({ seen }) => seen)
      .reduce(unite, intersect(boxWithShadow, clip.open));

  function redraw(): void {
    if (needsLook) repaintHost(first, timeline);
    needsLook = false;
    top = rectOf(first.host).top;
    const snapshot = takeSnapshot(first.region, { settled: true });
    const taken = takenBy(snapshot);
    // Beside clones, the live page shows.
    if (next.source !== "clones" && !encloses(unite(storyboard.box, takenBy(first)), taken)) {
      letOutOfFrame([next.page, ...next.neighbours], storyboard, taken, timeline);
    }
    repaintFixedBackgrounds(timeline.setStyle);
    makeRoomForFixed(snapshot, timeline);
    keepPainted(snapshot, [...next.still, annex], timeline);
    const late = [
      ...new Set([...hidden, ...findLateComers(first, snapshot, storyboard.box, apart)]),
    ].filter((element) => element.getClientRects().length);
    picture?.element.remove();
    picture = late.length ? clones?.take(late, snapshot) : undefined;
    if (!picture) return;
    annex.element.append(picture.element);
    picture.start();
    for (const element of late.filter((each) => !hidden.has(each))) {
      hidden.add(element);
      hideLive(element, timeline.setStyle);
    }
    leaveOut?.();
  }

  const absorb = ({ target }: MutationRecord): boolean =>
    (target instanceof Element && isOurs(target)) ||
    first.bars.some((element) => contains(element, target));
  const isBehind = (): boolean => needsLook || rectOf(first.host).top !== top;
  timeline.defer(watchPage({ absorb, isBehind, redraw }));
}
