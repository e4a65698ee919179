import { contains } from "../src/dom/element.js";
import { isOurs } from "../src/dom/ours.js";
import { encloses, grow, overlaps } from "../src/motion/rect.js";
import { growWithPage } from "../src/play/arrange.js";
import type { Show, Stage } from "../src/play/engine.js";
import { hideLive, type Hold } from "../src/play/hide-live.js";
import { findStrayBars, repaintFixedBackgrounds } from "../src/play/late-page.js";
import { isEntrance } from "../src/play/settle.js";
import type { View } from "../src/play/view.js";
import { watchPage } from "../src/play/watch-page.js";
import { keepAbove, keepBelow } from "./mount.js";
import { alignFrame, type Overlay } from "./overlay.js";
import { pictureScreen, type Picture } from "./picture.js";
import { rereadSheets } from "./sheets.js";
import { showStrayBars } from "./stray-bars.js";

/** The new page in an overlay. */
export interface NewPage {
  /** The bars that stay live above the overlay. */
  lifted: Element[];
  /** Starts its picture, once that is in the document. */
  start(): void;
}

/** Shows a picture of the new page over the live one, and keeps it so. Ends the stage if it cannot. */
export function drawNewPage(
  first: View,
  measure: () => View,
  show: Show,
  overlay: Overlay,
  stage: Stage,
): NewPage {
  const { mount } = overlay;
  const { moving, still } = show;
  let { box } = show;
  let lifted: Element[] = [];
  let picture: Picture | undefined;
  /** What keeps live elements above the overlay or below it. */
  const holds: Animation[] = [];
  const hold: Hold = (...args) => void holds.push(stage.hold(...args));

  function stack(view: View, bars: Element[]): void {
    lifted = bars.filter((bar) => keepAbove(bar, mount, view, hold));
    for (const page of view.pages) {
      // On its way in, it may reach out of the overlay.
      if (page.getAnimations().some(isEntrance)) hideLive(page, hold);
      else keepBelow(page, mount, hold);
    }
    for (const { element, kind, seen, halo, isUnderlay } of view.neighbours) {
      if (lifted.includes(element) || !overlaps(halo, box)) continue;
      const staysDrawn = kind === "flow" || isUnderlay || !encloses(grow(box, 1), seen);
      if (staysDrawn) keepBelow(element, mount, hold);
      else hideLive(element, hold);
    }
  }

  function draw(view: View, bars: Element[], strays: Element[] = []): void {
    picture?.element.remove();
    picture = pictureScreen({ fixed: view.fixed, area: box });
    if (!picture) return stage.end("too much");
    stack(view, bars);
    if (!overlay.element.isConnected) mount.append(overlay.element);
    if (!alignFrame(overlay.element, box)) return stage.end("scaled root");
    overlay.addPicture(picture, "new", [...lifted, ...strays]);
  }

  let mediaFrame = 0;
  /** A clone of a video or a canvas does not play by itself. */
  function followMedia(): void {
    cancelAnimationFrame(mediaFrame);
    if (!stage.ended && picture?.repaint()) mediaFrame = requestAnimationFrame(followMedia);
  }

  // The page's effects may have edited a rule. To read all rules takes too long to do it again.
  let hasReread = false;
  let removeStrays: (() => void) | undefined;
  stage.defer(() => removeStrays?.());
  const staying = first.neighbours
    .map(({ element }) => element)
    .filter((each) => !moving.has(each));
  draw(
    first,
    still.filter((bar) => bar.isConnected),
  );
  if (stage.ended) return { lifted, start() {} };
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
    isBehind() {
      const wasEdited = !hasReread && rereadSheets();
      hasReread = true;
      return wasEdited || !!picture?.isBehind();
    },
    redraw() {
      // They would change which of the live elements is on top.
      for (const animation of holds.splice(0)) animation.cancel();
      // A toast may have opened since.
      const view = measure();
      box = growWithPage(show, view);
      overlay.element.style.height = `${box.height}px`;
      repaintFixedBackgrounds(stage.hold);
      const bars = view.bars.filter((bar) => !moving.has(bar));
      const strays = findStrayBars(view, box).filter((bar) => !view.bars.includes(bar));
      draw(view, bars, strays);
      if (stage.ended) return;
      picture?.start();
      removeStrays?.();
      if (strays.length) removeStrays = showStrayBars(strays, view.fixed, mount);
      for (const bar of strays) hideLive(bar, hold);
      followMedia();
    },
  });
  stage.defer(stopWatching);
  followMedia();
  return { lifted, start: () => picture?.start() };
}
