import { contains } from "../src/dom/element.js";
import { repaintFixedBackgrounds } from "../src/dom/fixed-backgrounds.js";
import { isOurs } from "../src/dom/ours.js";
import { viewport } from "../src/dom/screen.js";
import { watchPage } from "../src/dom/watch-page.js";
import { findStrayBars, growWithPage, hideLive } from "../src/layout/late-page.js";
import { isEntrance } from "../src/layout/settle.js";
import { takeSnapshot, type Snapshot } from "../src/layout/snapshot.js";
import type { Storyboard } from "../src/layout/storyboard.js";
import type { SetStyle } from "../src/motion/keyframes.js";
import { encloses, grow, overlaps } from "../src/motion/rect.js";
import type { Timeline } from "../src/timeline/timeline.js";
import { keepAbove, keepBelow } from "./mount.js";
import { alignFrame, showPicture, type Overlay } from "./overlay.js";
import { pictureScreen, takePicture, type Picture } from "./picture.js";

/** The new page in an overlay. */
export interface NewPage {
  /** The bars that stay live above the overlay. */
  lifted: Element[];
  /** Starts its picture, once that is in the document. */
  start(): void;
}

/** Shows a picture of the new page over the live one, and keeps it so. Ends the timeline if it cannot. */
export function drawNewPage(storyboard: Storyboard, overlay: Overlay, timeline: Timeline): NewPage {
  const { mount } = overlay;
  const { next: first, moving, still } = storyboard;
  let { box } = storyboard;
  let lifted: Element[] = [];
  let picture: Picture | undefined;
  /** What keeps live elements above the overlay or below it. */
  const animations: Animation[] = [];
  const setStyle: SetStyle = (...args) => void animations.push(timeline.setStyle(...args));

  function stack(snapshot: Snapshot, bars: Element[]): void {
    lifted = bars.filter((bar) => keepAbove(bar, mount, snapshot, setStyle));
    for (const page of snapshot.pages) {
      // On its way in, it may reach out of the overlay.
      if (page.getAnimations().some(isEntrance)) hideLive(page, setStyle);
      else keepBelow(page, mount, setStyle);
    }
    for (const { element, kind, seen, boxWithShadow, isUnderlay } of snapshot.neighbours) {
      if (lifted.includes(element) || !overlaps(boxWithShadow, box)) continue;
      const staysDrawn = kind === "flow" || isUnderlay || !encloses(grow(box, 1), seen);
      if (staysDrawn) keepBelow(element, mount, setStyle);
      else hideLive(element, setStyle);
    }
  }

  function draw(snapshot: Snapshot, bars: Element[], strays: Element[] = []): void {
    picture?.element.remove();
    picture = pictureScreen({ fixed: snapshot.fixed, area: box });
    if (!picture) return timeline.end("too much");
    stack(snapshot, bars);
    if (!overlay.element.isConnected) mount.append(overlay.element);
    if (!alignFrame(overlay.element, box)) return timeline.end("scaled root");
    overlay.addPicture(picture, "new", [...lifted, ...strays]);
  }

  let mediaFrame = 0;
  /** A clone of a video or a canvas does not play by itself. */
  function followMedia(): void {
    cancelAnimationFrame(mediaFrame);
    if (!timeline.isOver && picture?.repaint()) mediaFrame = requestAnimationFrame(followMedia);
  }

  let removeStrays: (() => void) | undefined;
  timeline.defer(() => removeStrays?.());
  const staying = first.neighbours
    .map(({ element }) => element)
    .filter((each) => !moving.has(each));
  draw(
    first,
    still.filter((bar) => bar.isConnected),
  );
  if (timeline.isOver) return { lifted, start() {} };
  const stopWatching = watchPage({
    absorb(record) {
      const isUnpictured = (element: Element): boolean => contains(element, record.target);
      const [node] = [...record.addedNodes, ...record.removedNodes];
      const isOverlay = [node, record.target].some(
        (each) => each instanceof Element && isOurs(each),
      );
      if (isOverlay || [overlay.element, ...lifted].some(isUnpictured)) return true;
      if (record.type !== "childList" && staying.some(isUnpictured)) return true;
      return !!picture?.follow(record);
    },
    isBehind: () => !!picture?.isBehind(),
    redraw() {
      // They would change which of the live elements is on top.
      for (const animation of animations.splice(0)) animation.cancel();
      // A toast may have opened since.
      const snapshot = takeSnapshot(first.region);
      box = growWithPage(storyboard, snapshot);
      overlay.element.style.height = `${box.height}px`;
      repaintFixedBackgrounds(timeline.setStyle);
      const bars = snapshot.bars.filter((bar) => !moving.has(bar));
      const strays = findStrayBars(snapshot, box).filter((bar) => !snapshot.bars.includes(bar));
      draw(snapshot, bars, strays);
      if (timeline.isOver) return;
      picture?.start();
      removeStrays?.();
      if (strays.length)
        removeStrays = showPicture(
          takePicture(strays, viewport(), { fixed: snapshot.fixed }),
          mount,
        );
      for (const bar of strays) hideLive(bar, setStyle);
      followMedia();
    },
  });
  timeline.defer(stopWatching);
  followMedia();
  return { lifted, start: () => picture?.start() };
}
