import { contains } from "../src/dom/element.js";
import { repaintFixedBackgrounds } from "../src/dom/fixed-backgrounds.js";
import { lineage, styleOf } from "../src/dom/measure.js";
import { isOwnChange } from "../src/dom/ours.js";
import { hasEffect } from "../src/dom/paint-order.js";
import { watchPage, type Watcher } from "../src/dom/watch-page.js";
import { findStrayBars, growWithPage, hideLive } from "../src/layout/late-page.js";
import { isEntrance } from "../src/layout/settle.js";
import { takeSnapshot, type Snapshot } from "../src/layout/snapshot.js";
import type { Storyboard } from "../src/layout/storyboard.js";
import type { SetStyle } from "../src/motion/keyframes.js";
import { encloses, grow, overlaps } from "../src/motion/rect.js";
import type { Timeline } from "../src/timeline/timeline.js";
import { pictureFloat, showFloat } from "./floats.js";
import { createMediaLoop } from "./live-picture.js";
import { keepAbove, keepBelow } from "./mount.js";
import { alignFrame, type Overlay } from "./overlay.js";
import { pictureScreen, type Picture } from "./picture.js";

/** The new page in an overlay. */
export interface NewPage {
  /** The bars that stand still above the overlay. */
  lifted: Element[];
  /** Starts its picture, once that is in the document. */
  start(): void;
}

/** Under a filter, glass blurs only what that holds. In a picture of its own it would have nothing. */
const blursWithinEffect = (bar: Element): boolean =>
  !/^(none)?$/.test(styleOf(bar).backdropFilter ?? "") &&
  lineage(bar.parentElement).some((each) => hasEffect(styleOf(each)));

/** Shows a picture of the new page over the live one, and keeps it so. Ends the timeline if it cannot. */
export function drawNewPage(storyboard: Storyboard, overlay: Overlay, timeline: Timeline): NewPage {
  const { mount } = overlay;
  const { old, next: first, moving, still, fading } = storyboard;
  let { box } = storyboard;
  let lifted: Element[] = [];
  /** Those of them that are live. */
  let live: Element[] = [];
  let picture: Picture | undefined;
  /** Each undoes something that keeps an element above the overlay or below it. */
  const undoings: (() => void)[] = [];
  const undo = (): void => undoings.splice(0).forEach((each) => each());
  const setStyle: SetStyle = (...args) => {
    const animation = timeline.setStyle(...args);
    undoings.push(() => animation.cancel());
  };
  timeline.defer(undo);

  function stack(snapshot: Snapshot, bars: Element[]): void {
    live = bars.filter((bar) => keepAbove(bar, mount, snapshot, setStyle));
    const floats = bars
      .filter((bar) => !live.includes(bar) && !blursWithinEffect(bar))
      .map((bar) => pictureFloat(bar, snapshot, false))
      .filter((float) => float.picture);
    lifted = [...live, ...floats.map(({ element }) => element)];
    for (const float of floats) {
      const frame = showFloat(float);
      undoings.push(() => frame?.remove());
      hideLive(float.element, setStyle);
    }
    for (const page of snapshot.pages) {
      // On its way in, it may reach out of the overlay.
      if (page.getAnimations().some(isEntrance)) hideLive(page, setStyle);
      else keepBelow(page, mount, setStyle);
    }
    for (const { element, kind, seen, boxWithShadow, isUnderlay } of snapshot.neighbours) {
      const isPictured = !lifted.includes(element) && overlaps(boxWithShadow, box);
      const staysDrawn = kind === "flow" || isUnderlay || !encloses(grow(box, 1), seen);
      if (fading.includes(element) || (isPictured && !staysDrawn)) hideLive(element, setStyle);
      else if (isPictured) keepBelow(element, mount, setStyle);
    }
  }

  function draw(snapshot: Snapshot, bars: Element[]): void {
    picture?.element.remove();
    if (!timeline.isAhead) {
      picture = pictureScreen({ fixed: snapshot.fixed, area: box });
      if (!picture) return timeline.end("too much");
    }
    stack(snapshot, bars);
    if (!overlay.element.isConnected) mount.append(overlay.element);
    if (!alignFrame(overlay.element, box)) return timeline.end("scaled root");
    overlay.addPicture(picture, "new", lifted);
  }

  const followMedia = createMediaLoop(() => picture, timeline);
  const arranged = [...old.neighbours, ...first.neighbours].map(({ element }) => element);
  const staying = arranged.filter((each) => !moving.has(each));
  draw(
    first,
    still.filter((bar) => bar.isConnected),
  );
  if (timeline.isOver) return { lifted, start() {} };

  function redraw(measure = (): Snapshot => takeSnapshot(first.region)): void {
    // They would change which of the live elements is on top.
    undo();
    // A toast may have opened since.
    const snapshot = measure();
    box = growWithPage(storyboard, snapshot);
    overlay.element.style.height = `${box.height}px`;
    repaintFixedBackgrounds(timeline.setStyle);
    const bars = snapshot.bars.filter((bar) => still.includes(bar) || !arranged.includes(bar));
    const apart = new Set([...bars, ...findStrayBars(snapshot, box)]);
    draw(
      snapshot,
      [...apart].filter((bar) => !fading.includes(bar)),
    );
    if (timeline.isOver) return;
    picture?.start();
    followMedia();
  }

  const watcher: Watcher = {
    absorb(record) {
      const isUnpictured = (element: Element): boolean => contains(element, record.target);
      if (isOwnChange(record) || live.some(isUnpictured)) return true;
      if (record.type !== "childList" && staying.some(isUnpictured)) return true;
      return !!picture?.follow(record);
    },
    isBehind: () => !!picture?.isBehind(),
    redraw: () => redraw(),
  };
  let stopWatching = watchPage(watcher);
  timeline.defer(() => stopWatching());
  timeline.redraw = (measure) => {
    // Or what has changed until now would be pictured a second time.
    stopWatching();
    redraw(measure);
    if (!timeline.isOver) stopWatching = watchPage(watcher);
  };
  followMedia();
  return { lifted, start: () => picture?.start() };
}
